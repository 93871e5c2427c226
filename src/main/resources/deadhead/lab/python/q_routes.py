"""Exercise q-routes. Pricing by dynamic programming over the load.

A q-route has at least one service, and a load of at most the capacity. It may serve an edge several
times, earning its reward and adding its demand each time, but never twice in a row, not even in the
other direction. Each edge can be served in either direction. Reduced costs are as in the first
exercise.

Return a q-route of least reduced cost if that is under -1e-6, and otherwise an empty list. You may
return more routes, if all are negative q-routes.

Let best[q][s] be the least reduced cost of a walk from the depot that has the load q and ends with
the service s. Fill that table by rising q, and close each walk by going home. In the check, every
demand is at least 1.

Example. The depot is 0, gamma is 1, the capacity is 6, and all three edges are required.

    edge   ends   cost   demand   price   reward
    0      0-1    4      2        1       6
    1      1-2    3      2        3       7
    2      0-2    5      3        5       2

The route 0>1 1>2 1>0 has the load 6. It deadheads only from 2 back to 1. Its reduced cost is the
least of all: 3 - (6 + 7 + 6) - 1 = -17. The route 0>1 1>0 is no q-route.
"""

from deadhead import Duals, Service, Town


def price(town: Town, duals: Duals) -> list[list[Service]]:
    raise NotImplementedError("not written yet")
