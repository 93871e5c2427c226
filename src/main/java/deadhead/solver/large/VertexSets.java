package deadhead.solver.large;

import deadhead.model.Edge;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Disjoint sets of vertices, each with what its cut needs. They start as single vertices, and only ever merge. */
final class VertexSets {
    private final Streets streets;
    private final int[] parent;

    /** Of the required edges that touch the set: their number, their demand, and how many of them leave it. */
    private final int[] touching;

    private final long[] demand;
    private final int[] leaving;

    VertexSets(Streets streets) {
        this.streets = streets;
        parent = IntStream.range(0, streets.network.size()).toArray();
        touching = new int[parent.length];
        demand = new long[parent.length];
        leaving = new int[parent.length];
        for (Edge edge : streets.edges) {
            if (edge.required()) {
                touch(edge.u(), edge, 1);
                if (!edge.isLoop()) {
                    touch(edge.v(), edge, 1);
                    leaving[edge.u()]++;
                    leaving[edge.v()]++;
                }
            }
        }
    }

    /** The vertex that names the set. */
    int setOf(int vertex) {
        int at = vertex;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    BitSet members(int set) {
        BitSet members = new BitSet();
        IntStream.range(0, parent.length).filter(vertex -> setOf(vertex) == set).forEach(members::set);
        return members;
    }

    /** The merged set keeps the second's name. Every edge between the two must then be given to {@link #enclose}. */
    void merge(int set, int into) {
        if (set != into) {
            parent[set] = into;
            touching[into] += touching[set];
            demand[into] += demand[set];
            leaving[into] += leaving[set];
        }
    }

    /** For an edge that was counted in two sets, which are now one. */
    void enclose(Edge edge) {
        if (edge.required()) {
            int set = setOf(edge.u());
            touch(set, edge, -1);
            leaving[set] -= 2;
        }
    }

    /**
     * rhs(S): every solution deadheads across the set's boundary at least this often. Closed walks cross it an even number
     * of times, and the services make |δ_R(S)| of those crossings. If the depot is outside, the k(S) vehicles that serve
     * the edges touching S cross it twice each.
     */
    long crossings(int set) {
        int odd = leaving[set] % 2;
        if (touching[set] == 0 || set == setOf(streets.depot)) {
            return odd;
        }
        long vehicles = demand[set] == 0 ? 1 : (demand[set] - 1) / streets.capacity + 1;
        return Math.max(odd, 2 * vehicles - leaving[set]);
    }

    private void touch(int set, Edge edge, int times) {
        touching[set] += times;
        demand[set] += times * edge.demand();
    }
}
