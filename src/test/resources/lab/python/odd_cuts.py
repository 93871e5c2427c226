"""A model answer to the exercise odd-cuts."""

from deadhead import Town


def separate(town: Town, z: list[float]) -> list[set[int]]:
    parent = [0] * town.vertices
    for s in range(1, town.vertices):
        t = parent[s]
        side = town.minimum_cut(z, s, t)
        for vertex in side:
            if vertex != s and parent[vertex] == t:
                parent[vertex] = s
        if t != 0 and parent[t] in side:
            parent[s], parent[t] = parent[t], s
    below = [{vertex} for vertex in range(town.vertices)]
    for vertex in range(town.vertices):
        above = vertex
        while above != 0:
            above = parent[above]
            below[above].add(vertex)
    sets = []
    for side in below[1:]:
        across = [edge for edge in town.edges if (edge.u in side) != (edge.v in side)]
        if sum(edge.required for edge in across) % 2 == 1 and sum(z[edge.id] for edge in across) < 1 - 1e-6:
            sets.append(below[0] - side if town.depot in side else side)
    return sets
