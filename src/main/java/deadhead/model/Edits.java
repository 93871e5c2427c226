package deadhead.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The changes that the editor can make. Each gives a new instance, so undoing is keeping the old one. */
public record Edits(Instance instance) {
    /** New edges have a demand of 1 at first, so a route serves this many. */
    private static final long BLANK_CAPACITY = 4;

    /** Later edges are priced by their length against the first, so its cost leaves room for shorter ones. */
    private static final long FIRST_COST = 10;

    /** A town with nothing but its depot. */
    public static Instance blank() {
        return new Instance(
                "new-town", "", List.of(new Vertex("1", new Point(0, 0))), List.of(), 0, BLANK_CAPACITY, Units.WHOLE);
    }

    public Instance addVertex(Point position) {
        Set<String> taken = instance.vertices().stream().map(Vertex::name).collect(Collectors.toSet());
        String name = IntStream.iterate(
                        instance.vertices().size() + (taken.contains("0") ? 0 : 1), number -> number + 1)
                .mapToObj(Integer::toString)
                .filter(free -> !taken.contains(free))
                .findFirst()
                .orElseThrow();
        return with(
                Stream.concat(instance.vertices().stream(), Stream.of(new Vertex(name, position)))
                        .toList(),
                instance.edges(),
                instance.depot());
    }

    public Instance moveVertex(int vertex, Point position) {
        return instance.placedAt(IntStream.range(0, instance.vertices().size())
                .mapToObj(other -> other == vertex ? position : position(other))
                .toList());
    }

    /** Its edges go with it. The other vertices keep their names. */
    public Instance removeVertex(int vertex) {
        if (vertex == instance.depot()) {
            throw new IllegalArgumentException("the depot cannot be deleted; make another vertex the depot first");
        }
        List<Vertex> vertices = new ArrayList<>(instance.vertices());
        vertices.remove(vertex);
        IntUnaryOperator shifted = index -> index > vertex ? index - 1 : index;
        return with(
                vertices,
                instance.edges().stream()
                        .filter(edge -> edge.u() != vertex && edge.v() != vertex)
                        .map(edge -> new Edge(
                                edge.id(),
                                shifted.applyAsInt(edge.u()),
                                shifted.applyAsInt(edge.v()),
                                edge.cost(),
                                edge.demand(),
                                edge.required()))
                        .toList(),
                shifted.applyAsInt(instance.depot()));
    }

    /** A required edge with a typical demand, which costs as much for its length as the others do. */
    public Instance addEdge(int u, int v) {
        double length = instance.edges().stream()
                .mapToDouble(edge -> distance(edge.u(), edge.v()))
                .sum();
        long cost = length == 0
                ? FIRST_COST
                : Math.round(distance(u, v)
                        / length
                        * instance.edges().stream().mapToLong(Edge::cost).sum());
        long demand = Math.min(
                instance.capacity(),
                Math.round(instance.requiredEdges().stream()
                        .mapToLong(Edge::demand)
                        .average()
                        .orElse(1)));
        Edge edge = new Edge(
                instance.edges().size(),
                u,
                v,
                Math.max(1, Math.min(Instance.MAX_COST, cost)),
                demand,
                /* required= */ true);
        return with(
                instance.vertices(),
                Stream.concat(instance.edges().stream(), Stream.of(edge)).toList(),
                instance.depot());
    }

    public Instance removeEdge(int id) {
        return with(
                instance.vertices(),
                instance.edges().stream().filter(edge -> edge.id() != id).toList(),
                instance.depot());
    }

    public Instance setEdge(int id, long cost, long demand, boolean required) {
        return with(
                instance.vertices(),
                instance.edges().stream()
                        .map(edge -> edge.id() == id
                                ? new Edge(id, edge.u(), edge.v(), cost, required ? demand : 0, required)
                                : edge)
                        .toList(),
                instance.depot());
    }

    public Instance setDepot(int vertex) {
        return with(instance.vertices(), instance.edges(), vertex);
    }

    public Instance setCapacity(long capacity) {
        return new Instance(
                instance.name(),
                instance.comment(),
                instance.vertices(),
                instance.edges(),
                instance.depot(),
                capacity,
                instance.units(),
                instance.geography());
    }

    public Instance describe(String name, String comment) {
        return new Instance(
                name,
                comment,
                instance.vertices(),
                instance.edges(),
                instance.depot(),
                instance.capacity(),
                instance.units(),
                instance.geography());
    }

    private double distance(int u, int v) {
        return position(u).distance(position(v));
    }

    private Point position(int vertex) {
        return requireNonNull(instance.vertices().get(vertex).position());
    }

    /** The edges come with their old ids, by which each keeps its street. */
    private Instance with(List<Vertex> vertices, List<Edge> edges, int depot) {
        List<Edge> numbered = new ArrayList<>();
        edges.forEach(edge -> numbered.add(
                new Edge(numbered.size(), edge.u(), edge.v(), edge.cost(), edge.demand(), edge.required())));
        Geography old = instance.geography();
        List<Geography.Street> streets = old.streets().isEmpty()
                ? List.of()
                : edges.stream()
                        .map(edge -> edge.id() < old.streets().size() ? old.street(edge.id()) : Geography.Street.PLAIN)
                        .toList();
        return new Instance(
                instance.name(),
                instance.comment(),
                vertices,
                numbered,
                depot,
                instance.capacity(),
                instance.units(),
                new Geography(old.squeeze(), streets));
    }
}
