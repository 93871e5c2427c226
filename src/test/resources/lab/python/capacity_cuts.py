"""A model answer to the exercise capacity-cuts."""

import math

from deadhead import Edge, Town


def separate(town: Town, z: list[float]) -> list[set[int]]:
    ends: list[list[tuple[int, Edge]]] = [[] for _ in range(town.vertices)]
    for edge in town.edges:
        ends[edge.u].append((edge.v, edge))
        ends[edge.v].append((edge.u, edge))

    def change(inside: set[int], vertex: int) -> tuple[float, int]:
        """What the vertex adds to the crossings, and to the demand."""
        crossings = sum((z[e.id] + e.required) * (-1 if other in inside else 1) for other, e in ends[vertex])
        return crossings, sum(e.demand for other, e in ends[vertex] if other not in inside)

    sets = []
    for seed in range(town.vertices):
        inside: set[int] = set()
        crossings, demand = 0.0, 0
        choices = {seed} - {town.depot}
        while choices:
            changes = {vertex: change(inside, vertex) for vertex in sorted(choices)}
            best = min(changes, key=lambda vertex: changes[vertex][0] - 2 * changes[vertex][1] / town.capacity)
            crossings, demand = crossings + changes[best][0], demand + changes[best][1]
            inside = inside | {best}
            choices = (choices | {other for other, _ in ends[best]}) - inside - {town.depot}
            if 2 * math.ceil(demand / town.capacity) - crossings > 1e-6 and inside not in sets:
                sets.append(inside)
    return sets
