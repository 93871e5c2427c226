"""Exercise odd-cuts. Exact separation of odd cuts (Padberg and Rao).

Take a set S of vertices without the depot. An edge is across S if exactly one of its ends is in S.
Vehicles that enter S leave it again, so if an odd number of required edges are across S, then

    sum of z over the edges across S >= 1

Return sets whose sum is under 1 - 1e-6: at least one if there is any, and no set that is not
violated. A set and its complement have the same edges across, so return the one without the depot.

Call a vertex odd if an odd number of required edges end at it. S needs the cut exactly when it
holds an odd number of odd vertices. There are too many sets to try, but with the weights z, a best
one is among the cuts of a Gomory-Hu tree. Gusfield builds that tree like this:

    the parent of every vertex is 0
    for s = 1, 2, ...:
        t = the parent of s, and X = town.minimum_cut(z, s, t), which holds s
        every other vertex of X whose parent is t gets the parent s
        if t is not 0 and the parent of t is in X: s gets that parent, and t gets the parent s

Each vertex but 0 then gives one set to test: itself and all its descendants in the finished tree.

Example. The depot is 0, and the required edges are 0-1, 1-2, 0-2 and 2-3, so the odd vertices are 2
and 3. Let z be 0.5 on 2-3, and 0 elsewhere. S = {3} has one required edge across and a sum of 0.5,
so it is violated. So is S = {2}, with three. S = {2, 3} has two, and needs nothing.
"""

from deadhead import Town


def separate(town: Town, z: list[float]) -> list[set[int]]:
    raise NotImplementedError("not written yet")
