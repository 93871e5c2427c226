"""Exercise split. Ulusoy's Split of a giant tour.

A giant tour is a list that serves every required edge once, whatever the capacity. Cut it into
routes, each with a load of at most the capacity, so that their total cost is least. The services
keep their order and their directions, and any number of routes is allowed.

A route pays the cost of each edge that it serves. It also deadheads from the depot, between its
services and back, by the paths that are shortest under the costs: town.distances(town.costs()).

Let best[j] be the least cost of routes that make the first j services. The last of those routes
makes the services from some i up to j, so this is a shortest path over the positions.

Example. The depot is 0, the capacity is 5, and all three edges are required.

    edge   ends   cost   demand
    0      0-1    4      2
    1      1-2    3      2
    2      0-2    5      3

The tour 0>1 1>2 2>0 has the load 7. Filling the first vehicle gives [0>1 1>2] and [2>0], for 12 +
10 = 22. But [0>1] and [1>2 2>0] cost 8 + 12 = 20, the least of all.
"""

from deadhead import Service, Town


def split(town: Town, tour: list[Service]) -> list[list[Service]]:
    raise NotImplementedError("not written yet")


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
