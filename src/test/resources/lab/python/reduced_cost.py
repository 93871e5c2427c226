"""A model answer to the exercise reduced-cost."""

from deadhead import Duals, Service, Town


def reduced_cost(town: Town, duals: Duals, route: list[Service]) -> float:
    distance = town.distances(duals.price)
    total, at = -duals.fleet, town.depot
    for service in route:
        total += distance[at][service.start] - duals.reward[service.edge]
        at = service.end
    return total + distance[at][town.depot]
