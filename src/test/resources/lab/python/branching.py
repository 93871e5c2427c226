"""A model answer to the exercise branching."""

from typing import Callable

from deadhead import Candidate, Node, Probe, Town


def choose(
    town: Town, node: Node, z: list[float], candidates: list[Candidate], probe: Callable[[Candidate], Probe]
) -> Candidate:
    def score(candidate: Candidate) -> float:
        children = probe(candidate)
        return round(0.75 * min(children.down, children.up) + 0.25 * max(children.down, children.up), 6)

    return max(candidates[:5], key=score)
