"""A model answer to the exercise node-selection."""

import math

from deadhead import Node, Town


def select(town: Town, open_nodes: list[Node], cutoff: float) -> Node:
    if math.isinf(cutoff):
        return max(open_nodes, key=lambda node: (node.depth, -node.bound))
    return min(open_nodes, key=lambda node: node.bound)
