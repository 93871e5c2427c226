package deadhead.solver.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import deadhead.model.Edge;
import deadhead.model.EdgeValues;
import deadhead.model.IndexSet;
import deadhead.model.Instance;
import deadhead.model.Route;
import deadhead.model.Step;
import deadhead.model.TownGenerator;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.testing.BruteForce;
import deadhead.testing.Lps;
import deadhead.testing.RandomInstances;
import deadhead.testing.Samples;
import deadhead.trace.branching.Quantity;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.Inequality;
import deadhead.trace.relaxation.LoadLimits;
import deadhead.trace.relaxation.Relaxation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class PricingTest {
    @Property(seed = "1")
    void exactPricingEqualsEnumeration(
            @ForAll @LongRange(max = 1_000_000) long seed, @ForAll @IntRange(min = 1, max = 6) int size) {
        compareWithEnumeration(RandomInstances.multigraph(seed, 6), seed, size);
    }

    /** Here heuristic pricing and the completion bounds round the demands. */
    @Property(seed = "2")
    void fineLoadsChangeNoAnswer(
            @ForAll @LongRange(max = 1_000_000) long seed, @ForAll @IntRange(min = 1, max = 6) int size) {
        compareWithEnumeration(
                RandomInstances.withFineLoads(RandomInstances.multigraph(seed, 5), seed), seed, Math.max(size, 3));
    }

    /** Rewards that follow the demands make many long routes nearly tie, so that every bound is put to the test. */
    @Property(seed = "3")
    void roundedLabellingsLoseNoLongRoute(@ForAll @LongRange(max = 1_000_000) long seed) {
        Random random = new Random(seed);
        Instance town = RandomInstances.withFineLoads(TownGenerator.generate(3, 3, 2, seed), seed);
        Problem problem = Problem.of(town);
        Budget budget = Budget.unlimited();
        RouteSpace space = RouteSpace.of(problem, budget, 5);
        Duals duals = new Duals(
                EdgeValues.of(
                        problem.edgeCount(),
                        edge -> 40.0 * town.edge(edge).demand() / town.capacity() + random.nextDouble()),
                EdgeValues.of(problem.edgeCount(), edge -> 3 * random.nextDouble()),
                EdgeValues.of(problem.edgeCount(), edge -> 0),
                -20 - 20 * random.nextDouble(),
                List.of(),
                Stream.generate(() -> randomCuts(town, random))
                        .filter(cuts -> cuts.size() > 3)
                        .findFirst()
                        .orElseThrow());
        Transitions transitions = new Transitions(problem, budget, space, duals);
        LabelMemory memories = new LabelMemory(problem, space.ng(), duals.cuts());
        Services services = space.services();
        List<LoadBucket> plain = new Labelling(
                        new LabellingWork(budget, LabellingWork.ANY),
                        0,
                        services,
                        transitions,
                        memories,
                        Labelling.EXACT,
                        null)
                .run(Joining.halfway(services));
        double least = new Joining(budget, 0, services, transitions, memories, Labelling.EXACT)
                .run(LoadBucket.labelsOf(plain)).stream()
                        .mapToDouble(Walk::reducedCost)
                        .min()
                        .orElse(0);

        Pricing pricing = new FinePricing(problem, budget, space, FinePricing.USUAL_ROUTES);
        assertThat(pricing.exact(duals, LabellingWork.ANY).orElseThrow().least())
                .isCloseTo(least, within(1e-5));
    }

    @Test
    void localSearchFillsARouteAndKeepsToTheCapacity() {
        Instance town = Samples.nearlyFull();
        Problem problem = Problem.of(town);
        EdgeValues free = EdgeValues.of(problem.edgeCount(), edge -> 0);
        Duals duals = new Duals(
                EdgeValues.of(
                        problem.edgeCount(), edge -> (double) town.edge(edge).demand()),
                free,
                free,
                0,
                List.of(),
                List.of());
        Route loop = problem.network().join(List.of(new Step(7, 2, 2, true)));

        Pricing pricing = Lps.pricing(problem, RouteSpace.of(problem, Budget.unlimited(), 8));
        List<Route> found = pricing.heuristic(duals, pricing.quickHeuristics().get(0), List.of(loop));

        // Three more streets would fit only if each had the least demand, so the two heaviest are best.
        assertThat(found)
                .singleElement()
                .satisfies(route -> assertThat(route.load(town)).isEqualTo(7000 + 1005 + 1004));
    }

    @Test
    void exactPricingGivesUpPastItsWork() {
        Problem problem = Problem.of(RandomInstances.withFineLoads(TownGenerator.generate(4, 3, 3, 1), 1));
        EdgeValues ones = EdgeValues.of(problem.edgeCount(), edge -> 1);
        Duals duals = new Duals(ones, ones, ones, 0, List.of(), List.of());
        Pricing pricing = Lps.pricing(problem, RouteSpace.of(problem, Budget.unlimited(), 8));
        assertThat(pricing.exact(duals, 10_000)).isEmpty();
        assertThat(pricing.exact(duals, LabellingWork.ANY)).isPresent();
    }

    private static void compareWithEnumeration(Instance instance, long seed, int size) {
        Random random = new Random(seed);
        int edges = instance.edges().size();
        List<Edge> required = instance.requiredEdges();
        List<Duals.Bonus> bonuses = required.size() > 2 && random.nextBoolean()
                ? List.of(
                        new Duals.Bonus(
                                new Quantity.Succession(
                                        required.get(0).id(), required.get(1).id()),
                                random.nextInt(21) - 10),
                        new Duals.Bonus(
                                new Quantity.Succession(
                                        required.get(1).id(), required.get(2).id()),
                                random.nextInt(21) - 10))
                : List.of();
        Duals duals = new Duals(
                EdgeValues.of(edges, edge -> 12 * random.nextDouble() - 4),
                EdgeValues.of(
                        edges,
                        edge -> random.nextInt(12) == 0
                                ? Double.POSITIVE_INFINITY
                                : Math.max(0, 8 * random.nextDouble() - 2)),
                EdgeValues.of(edges, edge -> 0),
                10 * random.nextDouble() - 6,
                bonuses,
                randomCuts(instance, random));
        Problem problem = Problem.of(instance);
        NgSets ng = NgSets.nearest(problem, Budget.unlimited(), size);
        double least = new Enumeration(problem, ng, duals).least(instance.depot(), -1, 0, 0, ng.emptyMemory(), 0)
                - duals.fleet();
        Pricing pricing = Lps.pricing(problem, RouteSpace.of(problem, Budget.unlimited(), size));
        List<Route> inUse = required.stream()
                .map(edge -> problem.network().join(List.of(new Step(edge.id(), edge.u(), edge.v(), true))))
                .toList();
        Pricing.Answer answer = pricing.exact(duals, LabellingWork.ANY).orElseThrow();

        assertThat(
                        answer.routes().isEmpty()
                                ? 0
                                : duals.reducedCost(answer.routes().get(0)))
                .isCloseTo(Math.min(0, least), within(1e-6));
        assertThat(answer.least()).isCloseTo(Math.min(0, least), within(1e-6));
        assertThat(Stream.concat(
                        answer.routes().stream(),
                        Stream.concat(pricing.quickHeuristics().stream(), Stream.of(pricing.thoroughHeuristic()))
                                .flatMap(effort -> pricing.heuristic(duals, effort, inUse).stream())))
                .allSatisfy(route -> {
                    assertThat(ng.allow(route)).isTrue();
                    assertThat(LoadLimits.of(instance).allow(instance, route)).isTrue();
                    assertThat(duals.reducedCost(route)).isNegative().isGreaterThan(least - 1e-6);
                });
    }

    /** Up to five cuts on routes, with duals of the right sign. Pricing does not need them to be valid. */
    private static List<Relaxation.CutRow> randomCuts(Instance instance, Random random) {
        Supplier<IndexSet> edges = () -> IndexSet.of(instance.requiredEdges().stream()
                .map(Edge::id)
                .filter(edge -> random.nextBoolean())
                .toList());
        Supplier<IndexSet> vertices =
                () -> IndexSet.of(IntStream.range(0, instance.vertices().size())
                        .filter(vertex -> vertex != instance.depot() && random.nextBoolean())
                        .boxed()
                        .toList());
        return IntStream.range(0, random.nextInt(6))
                .mapToObj(id -> {
                    Inequality row =
                            switch (random.nextInt(4)) {
                                case 0 -> new Inequality.LiftedOdd(vertices.get());
                                case 1 -> new Inequality.LiftedCapacity(edges.get(), 1);
                                default -> new Inequality.SubsetRow(edges.get(), edges.get());
                            };
                    return new Relaxation.CutRow(
                            new Cut(id, row, 0, Cut.Method.BY_HAND, 1), (row.atLeast() ? 3 : -6) * random.nextDouble());
                })
                .toList();
    }

    @Test
    void setsOfSixtyFourReachAcrossWords() {
        Instance town = TownGenerator.generate(10, 7, 9, 1);
        Problem problem = Problem.of(town);
        NgSets ng = NgSets.nearest(problem, Budget.unlimited(), 64);
        long[] everything = ng.emptyMemory();
        Arrays.fill(everything, -1L);

        assertThat(problem.required())
                .hasSizeGreaterThan(64)
                .allSatisfy(edge -> assertThat(BitSet.valueOf(ng.afterServing(everything, problem.rank(edge.id())))
                                .cardinality())
                        .isEqualTo(64));
    }

    /** Tries every order of services, remembering what it has already worked out. */
    private static final class Enumeration {
        private final Instance instance;
        private final Problem problem;
        private final NgSets ng;
        private final Duals duals;
        private final double[][] distance;
        private final Map<List<Long>, Double> known = new HashMap<>();

        Enumeration(Problem problem, NgSets ng, Duals duals) {
            this.problem = problem;
            this.ng = ng;
            this.duals = duals;
            instance = problem.instance();
            distance = BruteForce.distances(instance, edge -> duals.price().get(edge.id()));
        }

        /** Bit i of {@code halves} tells that subset row i has counted half a pair. */
        double least(int at, int last, long load, long weightless, long[] memory, long halves) {
            List<Long> key = List.of((long) at, (long) last, load, weightless, memory[0], halves);
            if (known.containsKey(key)) {
                return known.get(key);
            }
            double least = last < 0 ? Double.POSITIVE_INFINITY : stretch(at, instance.depot());
            for (Edge edge : problem.required()) {
                LoadLimits limits = LoadLimits.of(instance);
                long before = LoadLimits.areFine(instance) && !limits.isLight(edge.demand()) ? 0 : weightless;
                long zeros = before + (limits.isLight(edge.demand()) ? 1 : 0);
                boolean fits = load + edge.demand() <= Math.min(instance.capacity(), instance.totalDemand())
                        && zeros <= limits.mostLight();
                if (fits && !Bits.has(memory, problem.rank(edge.id()))) {
                    Quantity pair = new Quantity.Succession(Math.min(last, edge.id()), Math.max(last, edge.id()));
                    double earned = duals.reward().get(edge.id())
                            + duals.bonuses().stream()
                                    .filter(bonus -> bonus.pair().equals(pair))
                                    .mapToDouble(Duals.Bonus::value)
                                    .sum();
                    long next = 0;
                    for (Relaxation.CutRow row : duals.cuts()) {
                        long bit = 1L << row.cut().id();
                        if (row.cut().inequality() instanceof Inequality.LiftedCapacity runs) {
                            earned += runs.edges().has(edge.id())
                                            && (last < 0 || !runs.edges().has(last))
                                    ? row.dual()
                                    : 0;
                        } else if (row.cut().inequality() instanceof Inequality.SubsetRow triple
                                && triple.edges().has(edge.id())) {
                            earned += (halves & bit) != 0 ? row.dual() : 0;
                            next |= ~halves & bit;
                        } else if (row.cut().inequality() instanceof Inequality.SubsetRow triple
                                && triple.memory().has(edge.id())) {
                            next |= halves & bit;
                        }
                    }
                    for (int start : new int[] {edge.u(), edge.v()}) {
                        least = Math.min(
                                least,
                                stretch(at, start)
                                        - earned
                                        + least(
                                                edge.other(start),
                                                edge.id(),
                                                load + edge.demand(),
                                                zeros,
                                                ng.afterServing(memory, problem.rank(edge.id())),
                                                next));
                    }
                }
            }
            known.put(key, least);
            return least;
        }

        private double stretch(int from, int to) {
            return distance[from][to]
                    - duals.cuts().stream()
                            .filter(row -> row.cut().inequality() instanceof Inequality.LiftedOdd odd
                                    && odd.set().has(from) != odd.set().has(to))
                            .mapToDouble(Relaxation.CutRow::dual)
                            .sum();
        }
    }
}
