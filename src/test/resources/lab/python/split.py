"""A model answer to the exercise split."""

import math

from deadhead import Service, Town


def split(town: Town, tour: list[Service]) -> list[list[Service]]:
    distance = town.distances(town.costs())
    best = [0.0] + [math.inf] * len(tour)
    routes: list[list[list[Service]]] = [[] for _ in best]
    for start in range(len(tour)):
        load, cost, at = 0, best[start], town.depot
        for end, service in enumerate(tour[start:], start + 1):
            load += town.edges[service.edge].demand
            cost += distance[at][service.start] + town.edges[service.edge].cost
            at = service.end
            if load <= town.capacity and cost + distance[at][town.depot] < best[end]:
                best[end] = cost + distance[at][town.depot]
                routes[end] = routes[start] + [tour[start:end]]
    return routes[-1]


def solve(town: Town, z: list[float]) -> list[list[Service]]:
    """Supplied, for real runs: it splits a tour that always goes to the nearest edge,
    where a high z makes a street look short."""
    distance = town.distances([edge.cost / (1 + z[edge.id]) for edge in town.edges])
    left = town.services()
    tour: list[Service] = []
    while left:
        at = tour[-1].end if tour else town.depot
        tour.append(min(left, key=lambda service: distance[at][service.start]))
        left = [service for service in left if service.edge != tour[-1].edge]
    return split(town, tour)
