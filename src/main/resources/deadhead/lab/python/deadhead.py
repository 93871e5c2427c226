"""What the exercises are given. Changing this file has no effect: Deadhead runs its own copy."""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass, field
from typing import Iterable, Iterator, Sequence

MOST_LABELS = 100_000


@dataclass(frozen=True)
class Edge:
    """A street between the vertices u and v, which can be driven both ways. Two edges can have the same ends."""

    id: int  # its position in town.edges
    u: int
    v: int
    cost: float
    demand: int  # 0 unless it is required
    required: bool


@dataclass(frozen=True)
class Service:
    """A required edge, served from the vertex start to the vertex end.

    A route is a list of services. It deadheads from the depot to the first, from each to the next, and from the
    last back to the depot, always by a shortest path.
    """

    edge: int  # its id
    start: int
    end: int


@dataclass(frozen=True)
class Town:
    """An instance. Vertices and edges are numbered from 0, and a list with a value for each edge goes by its id."""

    names: list[str]  # what the file and the window call each vertex
    edges: list[Edge]
    depot: int
    # Q, or the total demand if that is less. Loads are whole numbers: if the file's demands have two decimals,
    # they and Q are 100 times the file's.
    capacity: int

    @property
    def vertices(self) -> int:
        """How many vertices there are."""
        return len(self.names)

    def required(self) -> list[Edge]:
        """The edges that must be served."""
        return [edge for edge in self.edges if edge.required]

    def services(self) -> list[Service]:
        """Each required edge, in both its directions."""
        return [Service(e.id, start, end) for e in self.required() for start, end in ((e.u, e.v), (e.v, e.u))]

    def costs(self) -> list[float]:
        """The cost of each edge."""
        return [edge.cost for edge in self.edges]

    def distances(self, lengths: Sequence[float]) -> list[list[float]]:
        """The length of a shortest path between every two vertices, given a length for each edge.

        It is infinite where there is none.
        """
        distance = [[0.0 if u == v else math.inf for v in range(self.vertices)] for u in range(self.vertices)]
        for edge in self.edges:
            distance[edge.u][edge.v] = distance[edge.v][edge.u] = min(distance[edge.u][edge.v], lengths[edge.id])
        for via in range(self.vertices):
            for row in distance:
                row[:] = [min(direct, row[via] + onward) for direct, onward in zip(row, distance[via])]
        return distance

    def minimum_cut(self, weights: Sequence[float], source: int, sink: int) -> set[int]:
        """A new set that holds the source and not the sink, and has the least weight on the edges that leave it."""
        if source == sink:
            raise ValueError("the source and the sink of a cut must differ")
        room: list[dict[int, float]] = [{} for _ in range(self.vertices)]
        for edge in self.edges:
            room[edge.u][edge.v] = room[edge.v][edge.u] = room[edge.u].get(edge.v, 0.0) + weights[edge.id]
        # Edmonds and Karp: send flow along shortest paths, until the sink is out of reach.
        while True:
            paths = {source: [source]}
            queue = [source]
            for at in queue:
                for onward, left in room[at].items():
                    if left > 1e-9 and onward not in paths:
                        paths[onward] = paths[at] + [onward]
                        queue.append(onward)
            if sink not in paths:
                return set(paths)
            arcs = list(zip(paths[sink], paths[sink][1:]))
            flow = min(room[u][v] for u, v in arcs)
            for u, v in arcs:
                room[u][v] -= flow
                room[v][u] += flow


@dataclass(frozen=True)
class Duals:
    """What pricing is given. A route's reduced cost is: the prices deadheaded - the rewards served - fleet."""

    reward: list[float]  # pi of each edge, earned each time that it is served; it can be negative
    price: list[float]  # w >= 0 of each edge, paid each time that it is deadheaded; it can be infinite
    fleet: float  # gamma, earned once by every route
    ng_sets: list[frozenset[int]]  # N(e) of each edge, as edge ids; it holds e itself if e is required


@dataclass(frozen=True)
class Label:
    """A partial route from the depot, for a labelling algorithm. It counts the labels made from it."""

    route: list[Service] = field(repr=False, hash=False)
    vertex: int  # where its last service ends
    load: int
    reduced_cost: float  # so far, without the way home
    memory: frozenset[int]  # the ids of the edges that it may not serve next
    _count: Iterator[int] = field(repr=False, compare=False)

    @staticmethod
    def at_depot(town: Town, reduced_cost: float) -> Label:
        """The label that has served nothing yet."""
        return Label([], town.depot, 0, reduced_cost, frozenset(), itertools.count(1))

    def extend(self, service: Service, load: int, reduced_cost: float, memory: Iterable[int]) -> Label:
        """A new label, with one more service. The other arguments are its totals, which the caller works out."""
        if next(self._count) > MOST_LABELS:
            raise RuntimeError(f"over {MOST_LABELS} labels were made; drop dominated ones, and extend by rising load")
        return Label(self.route + [service], service.end, load, reduced_cost, frozenset(memory), self._count)


@dataclass(frozen=True)
class Node:
    """A node of the search tree, whose LP is solved."""

    id: int  # the root is 0, and later nodes have higher numbers
    depth: int  # how many branches lie between the root and it
    bound: float  # no solution in its subtree costs less


@dataclass(frozen=True)
class Candidate:
    """Something to branch on. One child gets "at most below", and the other "at least above"."""

    # The ids of the edges that it counts, which are the same at every node. In the textbook preset that is one
    # edge, and the value is its z.
    edges: tuple[int, ...]
    value: float
    below: int
    above: int

    def fraction(self) -> float:
        """How far the value is on its way from below to above, between 0 and 1."""
        return (self.value - self.below) / (self.above - self.below)


@dataclass(frozen=True)
class Probe:
    """Estimates of the LP values of a candidate's two children. One is infinite if no routes were found to fit."""

    down: float
    up: float
