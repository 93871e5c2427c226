package deadhead.solver.large;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import deadhead.explain.Narrator;
import deadhead.model.Edge;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.model.Route;
import deadhead.model.Solution;
import deadhead.model.SolutionChecker;
import deadhead.solver.Solver;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Monitor;
import deadhead.solver.common.Precision;
import deadhead.solver.common.Problem;
import deadhead.solver.common.Workers;
import deadhead.testing.BruteForce;
import deadhead.testing.ExtremeInstances;
import deadhead.testing.Moments;
import deadhead.testing.RandomInstances;
import deadhead.testing.Runs;
import deadhead.trace.Event;
import deadhead.trace.Event.Relaxed;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import deadhead.trace.state.SearchState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LargeMapTest {
    @Test
    void theOptimumLiesBetweenTheBoundAndCheckedRoutes() {
        int tight = 0;
        for (int seed = 0; seed < 600; seed++) {
            Instance instance = withClosedRoad(RandomInstances.multigraph(seed, 7), seed);
            int needed = Fleet.FREE.on(instance).min();
            int most = instance.requiredEdges().size();
            Fleet fleet = List.of(Fleet.FREE, new Fleet(0, needed), new Fleet(Math.min(most, needed + 1), most))
                    .get(seed % 3);
            double optimum = BruteForce.optimum(instance, fleet);
            LargeMap map = new LargeMap(
                    new Problem(instance, fleet, new Precision(instance, false)),
                    Settings.exact().heuristics(),
                    Budget.unlimited(),
                    alone());
            List<Solution> found = new ArrayList<>();
            map.solve(found::add, bound -> {});
            assertThat(map.bound()).as(instance.name()).isLessThanOrEqualTo(BruteForce.optimum(instance, Fleet.FREE));
            assertThat(found.isEmpty()).as(instance.name()).isEqualTo(Double.isInfinite(optimum));
            for (Solution routes : found) {
                assertThat(SolutionChecker.faults(instance, fleet, routes))
                        .as(instance.name())
                        .isEmpty();
                assertThat(routes.cost())
                        .as(instance.name())
                        .isBetween((long) optimum, found.get(0).cost());
            }
            tight += map.bound() == optimum && optimum > instance.serviceCost() ? 1 : 0;
        }
        assertThat(tight).as("bounds that are the optimum").isGreaterThan(160);
    }

    @Test
    void theDualsOverchargeNoEdge() {
        Streets streets = new Streets(Problem.of(LargeMaps.of(true, 3000, 60, 40)));
        long[] slack = Arrays.stream(streets.edges).mapToLong(Edge::cost).toArray();
        assertThat(new DepotCuts(streets, set -> {}).raise(0.25, slack)).isPositive();
        assertThat(new GrowingSets(streets, slack, set -> {}).raise(Budget.unlimited()))
                .isPositive();
        assertThat(Arrays.stream(slack).min()).hasValue(0);
    }

    @Test
    void aLargeMapEndsByItselfAndRepeatsInBothPresets() {
        Instance town = LargeMaps.of(true, 5200, 5, 60);
        Fleet fleet = new Fleet(0, 60);
        SearchState exact = Runs.solve(town, Settings.exact().with(draft -> draft.fleet = fleet));
        SearchState textbook = Runs.solve(town, Settings.textbook().with(draft -> {
            draft.fleet = fleet;
            draft.threads = 1;
        }));
        assertThat(Runs.story(textbook)).isEqualTo(Runs.story(exact));
        Result result = exact.result().orElseThrow();
        assertThat(result.message()).startsWith("No proof is tried");
        assertRoutesAndABound(town, fleet, result);
        SearchState early = Moments.after(Event.DualAscended.class, exact).get(0);
        assertThat(early.bounds().lower()).isEqualTo(result.lowerBound());
        assertThat(early.bounds().best()).isGreaterThan(result.best().cost());
        assertThat(new Narrator(early).now().title()).startsWith("Lower bound");
    }

    @Test
    void theLastRoutesDeadheadByShortestPaths() {
        // On one long road, two vehicles must each take a near edge and a far one, with no search reaching between.
        Map<Integer, Long> demands = Map.of(3000, 6L, 3001, 6L, 5998, 4L, 5999, 4L);
        Instance town = RandomInstances.of(
                6000,
                10,
                IntStream.range(1, 6000)
                        .mapToObj(from -> RandomInstances.edge(from, from + 1, 1, demands.getOrDefault(from, -1L)))
                        .toArray(long[][]::new));
        Problem problem = new Problem(town, new Fleet(0, 2), new Precision(town, false));
        List<Solution> found = new ArrayList<>();
        Settings plain = Settings.exact().with(draft -> draft.heuristic = Settings.Heuristic.CONSTRUCTION);
        new LargeMap(problem, plain.heuristics(), Budget.unlimited(), alone()).solve(found::add, bound -> {});
        Solution last = found.get(found.size() - 1);
        assertThat(last.cost()).isLessThan(found.get(found.size() - 2).cost());
        for (Route route : last.routes()) {
            assertThat(route.cost(town))
                    .isEqualTo(problem.network().join(List.of(route.served())).cost(town));
        }
    }

    @Test
    void regionsImproveTheRoutesWithinTheTightestFleet() {
        Instance town = LargeMaps.of(true, 1500, 100, 150);
        Fleet fleet = new Fleet(0, Fleet.FREE.on(town).min());
        Problem problem = new Problem(town, fleet, new Precision(town, false));
        Streets streets = new Streets(problem);
        List<Chain> first =
                new Construction(problem, streets, Budget.unlimited()).routes().orElseThrow();
        Decomposition regions = new Decomposition(problem, streets, first, 1, Budget.unlimited(), alone());
        Function<List<Chain>, Solution> driven = chains ->
                Solution.of(town, chains.stream().map(new Walks(streets)::route).toList());

        regions.improveUntil(100_000);

        Solution improved = driven.apply(regions.routes());
        assertThat(SolutionChecker.faults(town, fleet, improved)).isEmpty();
        assertThat(improved.cost()).isLessThan(driven.apply(first).cost() * 97 / 100);
    }

    @Test
    void theOneIndexLpOfALargeMapBeginsWhereTheDualAscentEnds() {
        Instance town = LargeMaps.of(true, 600, 15, 5);
        List<Relaxed> lps = new ArrayList<>();
        Solver.solve(
                town, Settings.exact().with(draft -> draft.heuristic = Settings.Heuristic.CONSTRUCTION), new Monitor() {
                    @Override
                    public void publish(Event event) {
                        if (event instanceof Relaxed relaxed) {
                            lps.add(relaxed);
                        }
                    }

                    @Override
                    public boolean cancelled() {
                        return lps.size() == 5;
                    }
                });

        long ascent = town.serviceCost() + DualAscent.deadheading(new Streets(Problem.of(town)), Budget.unlimited());
        assertThat(lps.get(1).bound()).isGreaterThanOrEqualTo(ascent);
        assertThat(lps.get(4).bound()).isGreaterThan(lps.get(1).bound());
    }

    @Test
    void aMapWhoseTablesDoNotFitStillGetsRoutesAndABound() {
        for (int streets : new int[] {400, 1100}) {
            Instance grid = LargeMaps.of(false, streets, 40_000 / streets, 40);
            Result result = Runs.result(grid, Settings.exact().with(draft -> draft.memoryLimit = 1));
            assertThat(result.message()).contains("not fit in memory");
            assertRoutesAndABound(grid, Fleet.FREE, result);
        }
    }

    @Test
    void timeUsedBeforeTheRunCountsTowardsItsLimit() {
        Result result = Solver.solve(
                LargeMaps.of(false, 6000, 100, 10),
                Settings.exact().with(draft -> draft.timeLimit = 1000),
                new Monitor() {
                    @Override
                    public void publish(Event event) {}

                    @Override
                    public double secondsUsed() {
                        return 1000;
                    }
                });
        assertThat(result.message()).endsWith("The time limit was reached.");
    }

    private static void assertRoutesAndABound(Instance instance, Fleet fleet, Result result) {
        Solution best = requireNonNull(result.best());
        assertThat(result.status()).isEqualTo(Result.Status.LIMIT);
        assertThat(SolutionChecker.faults(instance, fleet, best)).isEmpty();
        assertThat(result.message()).contains("dual ascent");
        assertThat(result.lowerBound() - instance.serviceCost())
                .as("the deadheading that is proven")
                .isGreaterThan(0.3 * (best.cost() - instance.serviceCost()));
    }

    /** It can lead to a vertex that nothing else reaches. */
    private static Instance withClosedRoad(Instance instance, int seed) {
        List<Edge> edges = new ArrayList<>(instance.edges());
        int vertices = instance.vertices().size();
        if (seed % 4 == 0) {
            edges.add(new Edge(edges.size(), seed / 4 % vertices, vertices - 1, Instance.MAX_COST, 0, false));
        }
        return ExtremeInstances.withEdges(instance, edges);
    }

    private static Workers alone() {
        return new Workers(1, Budget.unlimited());
    }
}
