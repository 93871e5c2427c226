package deadhead.io.loading;

import deadhead.explain.Notation;
import deadhead.model.Edge;
import deadhead.model.Geography;
import deadhead.model.Instance;
import deadhead.model.Network;
import deadhead.model.ShortestPaths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The vertices and edges that can be reached from the depot, by their positions in the whole, in rising order. */
public record ConnectedComponent(Instance whole, List<Integer> vertices, List<Integer> edges) {
    private static final int MOST_NAMED = 3;

    public static ConnectedComponent ofDepot(Instance whole) {
        ShortestPaths paths = new Network(whole).shortestPaths(whole.depot());
        return new ConnectedComponent(
                whole,
                IntStream.range(0, whole.vertices().size())
                        .filter(paths::reaches)
                        .boxed()
                        .toList(),
                whole.edges().stream()
                        .filter(edge -> paths.reaches(edge.u()))
                        .map(Edge::id)
                        .toList());
    }

    /** The edges of the other components. */
    public List<Edge> outside() {
        return whole.edges().stream()
                .filter(edge -> Collections.binarySearch(edges, edge.id()) < 0)
                .toList();
    }

    /** The component on its own, in the same order. */
    Instance instance() {
        List<Edge> kept = new ArrayList<>();
        for (int id : edges) {
            Edge edge = whole.edge(id);
            kept.add(new Edge(
                    kept.size(), index(edge.u()), index(edge.v()), edge.cost(), edge.demand(), edge.required()));
        }
        Geography map = whole.geography();
        return new Instance(
                whole.name(),
                whole.comment(),
                vertices.stream().map(whole.vertices()::get).toList(),
                kept,
                index(whole.depot()),
                whole.capacity(),
                whole.units(),
                new Geography(
                        map.squeeze(),
                        map.streets().isEmpty()
                                ? List.of()
                                : edges.stream().map(map::street).toList()));
    }

    /** What the component lacks of the whole, if anything. */
    Optional<String> dropped() {
        int lost = whole.vertices().size() - vertices.size();
        if (lost == 0) {
            return Optional.empty();
        }
        List<Edge> outside = outside();
        long required = outside.stream().filter(Edge::required).count();
        List<String> names = outside.stream().map(this::name).distinct().toList();
        String examples = String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
                + (names.size() > MOST_NAMED ? " and others" : "");
        return Optional.of("Dropped, since the depot cannot reach them: %d of the %d vertices and %d of the %s%s."
                .formatted(
                        lost,
                        whole.vertices().size(),
                        outside.size(),
                        Notation.count(whole.edges().size(), "edge"),
                        outside.isEmpty()
                                ? ""
                                : " (%s), %s of them required"
                                        .formatted(examples, required == 0 ? "none" : Long.toString(required))));
    }

    private String name(Edge edge) {
        String name = whole.geography().street(edge.id()).name();
        return name.isEmpty() ? whole.ends(edge.id()) : name;
    }

    private int index(int vertex) {
        return Collections.binarySearch(vertices, vertex);
    }
}
