package deadhead.testing;

import deadhead.model.Edge;
import deadhead.model.Instance;
import deadhead.model.TownGenerator;
import deadhead.model.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The small random instances, at the magnitudes where tolerances go wrong. */
public enum ExtremeInstances {
    /** Some edges that need no service cost up to the limit, as people write for a closed road. */
    CLOSED_ROADS,
    /** Some edges of any kind cost up to the limit, so routes must cross some of them. */
    OUTLIERS,
    /** Every cost is within a few units of the limit. */
    NEAR_THE_LIMIT,
    /** Lengths up to 100, read to six decimals. Half of these have a closed road. */
    SIX_DECIMALS,
    /** Whole lengths read to six decimals, and a few millionths that break the ties. */
    NEAR_TIES,
    /** Half the edges are free. */
    ZEROS,
    /** The capacity is near the limit, and one unit of demand decides what fits. */
    HEAVY_DEMANDS,
    /** The same with demands of so many decimals that their sum is near its own limit. */
    LONG_DEMANDS;

    public Instance generate(long seed) {
        Instance plain = seed % 3 == 0
                ? TownGenerator.generate(3, 2 + (int) (seed % 2), 2 + (int) (seed % 4), seed)
                : RandomInstances.multigraph(seed, 10);
        Random random = new Random(seed);
        long load =
                switch (this) {
                    case HEAVY_DEMANDS -> Instance.MAX_DEMAND / plain.capacity();
                    case LONG_DEMANDS -> Instance.MAX_LOAD / (1 + Math.max(plain.capacity(), plain.totalDemand()));
                    default -> 1;
                };
        List<Edge> edges = new ArrayList<>();
        for (Edge edge : plain.edges()) {
            long demand = edge.demand() * load + (load > 1 && edge.demand() > 0 ? random.nextInt(3) - 1 : 0);
            edges.add(new Edge(
                    edge.id(),
                    edge.u(),
                    edge.v(),
                    cost(edge, random),
                    Math.min(demand, plain.capacity() * load),
                    edge.required()));
        }
        Instance instance =
                new Instance(name(), "", plain.vertices(), edges, plain.depot(), plain.capacity() * load, Units.WHOLE);
        return this == CLOSED_ROADS
                ? withClosedRoad(instance, seed)
                : this == SIX_DECIMALS && seed % 2 == 0 ? withClosedRoad(instance, seed, 1_000_000) : instance;
    }

    /** The same problem, with one more edge that costs the limit or just under it. */
    public static Instance withClosedRoad(Instance instance, long seed) {
        return withClosedRoad(instance, seed, 1);
    }

    private static Instance withClosedRoad(Instance instance, long seed, long scale) {
        Random random = new Random(seed);
        List<Edge> edges = new ArrayList<>(instance.edges());
        int u = edges.get(random.nextInt(edges.size())).u();
        int v = edges.get(random.nextInt(edges.size())).v();
        edges.add(new Edge(edges.size(), u, v, scale * (Instance.MAX_COST - random.nextInt(2)), 0, false));
        return withEdges(instance, edges);
    }

    public static Instance scaled(Instance instance, long factor) {
        return withEdges(
                instance,
                instance.edges().stream()
                        .map(edge -> new Edge(
                                edge.id(), edge.u(), edge.v(), factor * edge.cost(), edge.demand(), edge.required()))
                        .toList());
    }

    public static Instance withEdges(Instance instance, List<Edge> edges) {
        return new Instance(
                instance.name(),
                "",
                instance.vertices(),
                edges,
                instance.depot(),
                instance.capacity(),
                instance.units());
    }

    private long cost(Edge edge, Random random) {
        long outlier =
                List.of(999_999L, 1L << 26, 99_999_999L, Instance.MAX_COST).get(random.nextInt(4));
        return switch (this) {
            case CLOSED_ROADS -> !edge.required() && random.nextInt(3) == 0 ? outlier : edge.cost();
            case OUTLIERS -> random.nextInt(4) == 0 ? outlier : edge.cost();
            case NEAR_THE_LIMIT -> Instance.MAX_COST - random.nextInt(4);
            case SIX_DECIMALS -> 1 + random.nextLong(Instance.MAX_COST);
            case NEAR_TIES -> 1_000_000 * edge.cost() + random.nextInt(3);
            case ZEROS -> random.nextBoolean() ? 0 : edge.cost();
            case HEAVY_DEMANDS, LONG_DEMANDS -> edge.cost();
        };
    }

    /** With each cost about so many times as large, and no common divisor to round bounds up to. */
    public static Instance withUnevenCosts(Instance instance, long scale) {
        return withEdges(
                instance,
                instance.edges().stream()
                        .map(edge -> new Edge(
                                edge.id(),
                                edge.u(),
                                edge.v(),
                                edge.cost() * (scale + edge.id()),
                                edge.demand(),
                                edge.required()))
                        .toList());
    }
}
