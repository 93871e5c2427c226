package deadhead.lab.check;

import deadhead.model.Edge;
import deadhead.model.Edits;
import deadhead.model.Instance;
import deadhead.model.Network;
import deadhead.model.TownGenerator;
import deadhead.model.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The towns of a check. Their vertices are named from 0, so that feedback uses the numbers that a student's code sees. */
final class Towns {
    private Towns() {}

    static Instance draw(int columns, int rows, int vehicles, long seed) {
        return named(TownGenerator.generate(columns, rows, vehicles, seed));
    }

    /** A few small ones, the smallest first. */
    static Stream<Instance> small(long seed) {
        return IntStream.range(0, 16).mapToObj(i -> draw(3, 2 + i / 8, 3, seed + i));
    }

    /** The towns that are one step simpler: without an edge, with its ends made one, or with no need to serve it. */
    static Stream<Instance> simpler(Instance town) {
        Edits edits = new Edits(town);
        return Stream.<Function<Edge, Instance>>of(
                        edge -> edits.removeEdge(edge.id()),
                        edge -> contracted(town, edge),
                        edge -> edits.setEdge(edge.id(), edge.cost(), 0, /* required= */ false))
                .flatMap(edit -> town.edges().stream().map(edit))
                .map(Towns::named)
                .filter(next -> !next.equals(town) && !next.requiredEdges().isEmpty() && isConnected(next));
    }

    /** Unchanged where two streets would come to have the same ends, which would make the feedback hard to read. */
    private static Instance contracted(Instance town, Edge gone) {
        int kept = gone.v() == town.depot() ? gone.v() : gone.u();
        IntUnaryOperator end = vertex -> vertex == gone.other(kept) ? kept : vertex;
        List<Edge> edges = new ArrayList<>();
        for (Edge edge : town.edges()) {
            int u = end.applyAsInt(edge.u());
            int v = end.applyAsInt(edge.v());
            if (edges.stream().anyMatch(other -> other.joins(u, v))) {
                return town;
            }
            if (u != v) {
                edges.add(new Edge(edges.size(), u, v, edge.cost(), edge.demand(), edge.required()));
            }
        }
        return new Instance(
                town.name(), town.comment(), town.vertices(), edges, town.depot(), town.capacity(), town.units());
    }

    /** Also without the vertices that no edge ends at. */
    private static Instance named(Instance town) {
        Instance used = town;
        for (int vertex = town.vertices().size() - 1; vertex >= 0; vertex--) {
            if (vertex != town.depot() && new Network(town).incident(vertex).length == 0) {
                used = new Edits(used).removeVertex(vertex);
            }
        }
        List<Vertex> old = used.vertices();
        return new Instance(
                "lab-town",
                "A town of the lab's check.",
                IntStream.range(0, old.size())
                        .mapToObj(vertex ->
                                new Vertex("" + vertex, old.get(vertex).position()))
                        .toList(),
                used.edges(),
                used.depot(),
                used.capacity(),
                used.units());
    }

    private static boolean isConnected(Instance town) {
        return IntStream.range(0, town.vertices().size())
                .allMatch(new Network(town).shortestPaths(town.depot())::reaches);
    }
}
