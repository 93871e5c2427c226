package deadhead.model;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A Capacitated Arc Routing Problem: serve each required edge once, by closed walks from the depot that each carry at
 * most the capacity, at the least total cost of the edges crossed.
 */
public record Instance(
        String name,
        String comment,
        List<Vertex> vertices,
        List<Edge> edges,
        int depot,
        long capacity,
        Units units,
        Geography geography) {
    public static final int MOST_IN_A_SMALL_ONE = 30;

    public static final int MAX_VERTICES = 100_000;
    public static final int MAX_EDGES = 200_000;

    /** In a file's own units. Sums of such costs stay exact in a double along any path. */
    public static final long MAX_COST = 100_000_000;

    /** In a file's own units. */
    public static final long MAX_DEMAND = 1_000_000_000_000L;

    /** In whole units, for all demands together and for the capacity. Four such loads still fit a long. */
    public static final long MAX_LOAD = 2_000_000_000_000_000_000L;

    public Instance {
        vertices = List.copyOf(vertices);
        edges = List.copyOf(edges);
        Objects.checkIndex(depot, vertices.size());
        if (!geography.streets().isEmpty() && geography.streets().size() != edges.size()) {
            throw new IllegalArgumentException("there must be a street for each edge, or none");
        }
        long room = MAX_LOAD;
        for (int id = 0; id < edges.size(); id++) {
            Edge edge = edges.get(id);
            Objects.checkIndex(edge.u(), vertices.size());
            Objects.checkIndex(edge.v(), vertices.size());
            if (edge.id() != id || edge.cost() < 0 || edge.demand() < 0 || (edge.demand() > 0 && !edge.required())) {
                throw new IllegalArgumentException("not a valid edge at position " + id + ": " + edge);
            }
            room -= edge.demand();
            if (room < 0) {
                throw new IllegalArgumentException("the demands add up to more than the limit of "
                        + units.demand(MAX_LOAD).toPlainString());
            }
        }
    }

    /** A graph that is no street map. */
    public Instance(
            String name,
            String comment,
            List<Vertex> vertices,
            List<Edge> edges,
            int depot,
            long capacity,
            Units units) {
        this(name, comment, vertices, edges, depot, capacity, units, Geography.NONE);
    }

    public Edge edge(int id) {
        return edges.get(id);
    }

    public String vertexName(int vertex) {
        return vertices.get(vertex).name();
    }

    /** The edge as people name it: "5–11". */
    public String ends(int edge) {
        return vertexName(edge(edge).u()) + "–" + vertexName(edge(edge).v());
    }

    public List<Edge> requiredEdges() {
        return edges.stream().filter(Edge::required).toList();
    }

    /** What every solution pays for crossing each required edge once. The rest is deadheading. */
    public long serviceCost() {
        return requiredEdges().stream().mapToLong(Edge::cost).sum();
    }

    public long totalDemand() {
        return edges.stream().mapToLong(Edge::demand).sum();
    }

    /** Optimal routes deadhead by shortest paths between the depot and the required edges. None costs more than this. */
    public long longestDeadheading() {
        ShortestPaths fromDepot = new Network(this).shortestPaths(depot);
        return 2
                * (long) requiredEdges().stream()
                        .filter(edge -> fromDepot.reaches(edge.u()))
                        .mapToDouble(edge -> Math.max(fromDepot.distance(edge.u()), fromDepot.distance(edge.v())))
                        .max()
                        .orElse(0);
    }

    /** The edges without the closed roads, which need no service and cost more than any way round them. */
    public List<Edge> usableEdges() {
        long longest = edges.stream().allMatch(Edge::required) ? 0 : longestDeadheading();
        return edges.stream()
                .filter(edge -> edge.required() || edge.cost() <= longest)
                .toList();
    }

    /** The greatest common divisor of the usable edges' costs, and at least 1. The optimum is a multiple of it. */
    public long costDivisor() {
        return divisor(usableEdges().stream().mapToLong(Edge::cost));
    }

    /** The same of the demands. Every load is a multiple of it. */
    public long demandDivisor() {
        return divisor(edges.stream().mapToLong(Edge::demand));
    }

    private static long divisor(LongStream values) {
        return Math.max(
                1,
                values.mapToObj(BigInteger::valueOf)
                        .reduce(BigInteger.ZERO, BigInteger::gcd)
                        .longValue());
    }

    /** ⌈demand / Q⌉. */
    public long vehiclesFor(long demand) {
        return demand == 0 ? 0 : (demand - 1) / Math.max(1, capacity) + 1;
    }

    /** |δ_R(v)|. */
    public int requiredDegree(int vertex) {
        return (int) edges.stream()
                .filter(edge -> edge.required() && edge.leaves(vertex))
                .count();
    }

    /** Streets keep their names, and their shapes follow. A map with a moved vertex is no longer on the earth. */
    public Instance placedAt(List<Point> positions) {
        if (positions.equals(vertices.stream().map(Vertex::position).toList())) {
            return this;
        }
        List<Geography.Street> streets = edges.stream()
                .limit(geography.streets().size())
                .map(edge -> geography
                        .street(edge.id())
                        .through(Shapes.bends(this, edge, positions.get(edge.u()), positions.get(edge.v()))))
                .toList();
        return new Instance(
                name,
                comment,
                IntStream.range(0, vertices.size())
                        .mapToObj(vertex -> new Vertex(vertexName(vertex), positions.get(vertex)))
                        .toList(),
                edges,
                depot,
                capacity,
                units,
                new Geography(0, streets));
    }

    /** Whether its required edges are so few that the plain techniques are quick enough. They are easier to follow. */
    public boolean isSmall() {
        return requiredEdges().size() <= MOST_IN_A_SMALL_ONE;
    }

    /** Whether it came with real coordinates, or with names or shapes of streets. */
    public boolean isStreetMap() {
        return geography.isOnEarth() || geography.hasNamesOrBends();
    }

    public boolean hasPositions() {
        return vertices.stream().allMatch(vertex -> vertex.position() != null);
    }

    /** The first required edge that no vehicle can serve, whatever the fleet. */
    public Optional<Unservable> unservable() {
        ShortestPaths fromDepot = new Network(this).shortestPaths(depot);
        for (Edge edge : requiredEdges()) {

            if (edge.demand() > capacity) {
                return Optional.of(new Unservable(
                        edge.id(),
                        "required edge %s has demand %s, more than the capacity %s"
                                .formatted(ends(edge.id()), units.demand(edge.demand()), units.demand(capacity))));
            }
            if (!fromDepot.reaches(edge.u())) {
                return Optional.of(new Unservable(
                        edge.id(),
                        "required edge %s cannot be reached from the depot, vertex %s"
                                .formatted(ends(edge.id()), vertexName(depot))));
            }
        }
        return Optional.empty();
    }

    /** An edge that makes the instance unsolvable, with the reason as a clause. */
    public record Unservable(int edge, String reason) {}
}
