"""Exercise reduced-cost. The reduced cost of a route.

A route is a list of services. It deadheads from the depot to the start of its first service, from
the end of each to the start of the next, and from the end of its last back to the depot. It always
takes the path that is shortest under the prices w, and town.distances(duals.price) has those
lengths.

The route pays the price w of each edge that it deadheads. It earns the reward pi of each edge that
it serves, and once the dual gamma of the fleet. The edges' costs play no part.

    reduced cost = sum of w deadheaded - sum of pi served - gamma

Example. The depot is 0, gamma is 1, and all three edges are required.

    edge   ends   cost   demand   price   reward
    0      0-1    4      2        1       6
    1      1-2    3      2        3       7
    2      0-2    5      3        5       2

The route that only serves edge 1 from 1 to 2 pays 1 to get to vertex 1. It goes home by way of 1,
for 3 + 1, which is less than 5. So its reduced cost is (1 + 4) - 7 - 1 = -3.
"""

from deadhead import Duals, Service, Town


def reduced_cost(town: Town, duals: Duals, route: list[Service]) -> float:
    raise NotImplementedError("not written yet")
