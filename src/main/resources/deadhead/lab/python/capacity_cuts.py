"""Exercise capacity-cuts. A heuristic for capacity cuts.

Take a set S of vertices without the depot. An edge is across S if exactly one of its ends is in S.
Let d be the demand of the edges with at least one end in S, and r the number of required edges
across S. Then k = d / capacity vehicles, rounded up, must enter and leave S, so

    sum of z over the edges across S >= 2 k - r

Return sets for which this is violated by more than 1e-6, and no others. The marks come from towns
of 25 vertices, too many to try every set. A good start is to grow a set from each vertex, and to
test each set on the way. Always add the neighbour that leaves the least slack, which is the sum of
z across, plus r, less 2 d / capacity.

The check solves an LP over z alone, adds your cuts, and asks you again, until you find none. Full
marks need 90% of the rise in its bound that exact separation gives, on average.

Example. The depot is 0, the capacity is 4, z is 0 everywhere, and all three edges are required.

    edge   ends   cost   demand
    0      0-1    4      2
    1      1-2    3      2
    2      0-2    5      3

S = {1, 2} has d = 7, k = 2 and r = 2. It needs a sum of 2, so it is violated. S = {1} has d = 4, k
= 1 and r = 2, and needs nothing.
"""

from deadhead import Town


def separate(town: Town, z: list[float]) -> list[set[int]]:
    raise NotImplementedError("not written yet")
