"""A model answer to the exercise q-routes."""

from typing import Optional

from deadhead import Duals, Service, Town


def price(town: Town, duals: Duals) -> list[list[Service]]:
    distance = town.distances(duals.price)
    services = town.services()
    # best[q][s] is the reduced cost and the services of a walk. The key None stands for the depot.
    best: list[dict[Optional[Service], tuple[float, list[Service]]]] = [{} for _ in range(town.capacity + 1)]
    best[0][None] = (-duals.fleet, [])
    least, answer = -1e-6, []
    for load, walks in enumerate(best):
        for last, (cost, route) in walks.items():
            at = last.end if last else town.depot
            if route and cost + distance[at][town.depot] < least:
                least, answer = cost + distance[at][town.depot], [route]
            for service in services:
                more = load + town.edges[service.edge].demand
                if more <= town.capacity and (last is None or last.edge != service.edge):
                    total = cost + distance[at][service.start] - duals.reward[service.edge]
                    if service not in best[more] or total < best[more][service][0]:
                        best[more][service] = (total, route + [service])
    return answer
