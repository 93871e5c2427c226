package deadhead.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import deadhead.model.Boundary;
import deadhead.model.TownGenerator;
import deadhead.solver.common.Problem;
import deadhead.solver.cuts.CutPool;
import deadhead.solver.master.Bound;
import deadhead.solver.master.CentralDuals;
import deadhead.solver.master.ColumnGeneration;
import deadhead.solver.master.DualPoint;
import deadhead.solver.master.NodeLp;
import deadhead.solver.master.Stabilisation;
import deadhead.solver.pricing.WorkLimit;
import deadhead.solver.search.NodeAtWork;
import deadhead.solver.search.NodeContext;
import deadhead.solver.tree.Cutoff;
import deadhead.solver.tree.Node;
import deadhead.testing.ExtremeInstances;
import deadhead.testing.Lps;
import deadhead.testing.RandomInstances;
import deadhead.trace.Event.Priced;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.relaxation.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Column generation may end before its LP is solved. What it has proven by then must still be true. */
class EarlyBranchingTest {
    private final List<Priced> iterations = new ArrayList<>();

    private static Problem town(int seed) {
        return Problem.of(ExtremeInstances.withUnevenCosts(
                RandomInstances.withFineLoads(TownGenerator.generate(3, 3, 3, seed), seed), 1000));
    }

    private static NodeAtWork root(Problem problem, List<Cut> cuts) {
        Node node = new Node(0, (double) problem.serviceCost(), Lps.subproblem(problem));
        NodeLp lp = Lps.of(problem).open(node.subproblem);
        lp.master().addCuts(cuts);
        Cutoff none = new Cutoff(Double.POSITIVE_INFINITY, problem.precision(), true);
        return new NodeAtWork(node, lp, new NodeContext(new CutPool(), () -> none, event -> {}));
    }

    private static double optimum(Problem problem, List<Cut> cuts) {
        try (NodeLp lp = root(problem, cuts).lp()) {
            return lp.optimum();
        }
    }

    private Relaxation solve(Problem problem, NodeAtWork work, WorkLimit limit) {
        ColumnGeneration plain = work.lp().columnGeneration();
        EarlyBranching early = new EarlyBranching(problem, work, plain.termination(), limit);
        Stabilisation central = new CentralDuals(problem, plain.master(), early::allowedLoss, plain.stabilisation());
        iterations.clear();
        return Lps.solve(
                        work.lp(),
                        new ColumnGeneration(plain.master(), central, early, early),
                        work.node().bound,
                        iterations::add)
                .orElseThrow();
    }

    @Test
    void pricingThatGivesUpProvesNothingAndCanStillBeAskedToFinish() {
        int hard = 0;
        for (int seed = 1; seed <= 8; seed++) {
            Problem problem = town(seed);
            double optimum = optimum(problem, List.of());
            NodeAtWork work = root(problem, List.of());
            try (NodeLp lp = work.lp()) {
                Relaxation master = solve(problem, work, new WorkLimit(1));
                if (lp.stop() == Stop.HARD_PRICING) {
                    hard++;
                    assertThat(lp.proven()).isEmpty();
                    assertThat(work.node().bound.value()).isLessThan(optimum - 1);
                    assertThat(master.value()).isGreaterThan(optimum - 1e-4);
                }
                Lps.solve(lp, lp.columnGeneration(), work.node().bound, priced -> {});
                assertThat(work.node().bound.value()).isCloseTo(optimum, within(1e-4));
            }
        }
        assertThat(hard).isGreaterThan(2);
    }

    @ParameterizedTest
    @CsvSource({"100, true", "1500, false"})
    void aMasterOfManyRowsIsPricedWithoutCentralDuals(int rows, boolean central) {
        Problem problem = town(1);
        List<Integer> outside = IntStream.range(0, 9)
                .filter(vertex -> vertex != problem.instance().depot())
                .boxed()
                .toList();
        List<Cut> cuts = IntStream.range(0, rows)
                .mapToObj(id -> new Cut(
                        id,
                        Family.CAPACITY.on(Boundary.of(problem.instance(), outside.subList(id % 8, 8))),
                        0,
                        Cut.Method.BY_HAND,
                        1))
                .toList();
        NodeAtWork work = root(problem, cuts);
        solve(problem, work, WorkLimit.none());
        work.lp().close();

        double optimum = optimum(problem, cuts.subList(0, 8));
        assertThat(work.node().bound.value()).isBetween(0.9974 * optimum, optimum + 1e-4);
        assertThat(iterations.stream().anyMatch(priced -> priced.detail().hasCentralDuals()))
                .isEqualTo(central);
    }

    /** The path 2 – depot – 3 – 4 has a dead end at the depot, and one away from it. */
    @Test
    void centralDualsNeverPayForDeadheadingAStreetOrForLeavingOutADeadEnd() {
        Problem path = Problem.of(RandomInstances.of(
                4,
                9,
                RandomInstances.edge(1, 2, 500, 1),
                RandomInstances.edge(1, 3, 500, 1),
                RandomInstances.edge(3, 4, 500, 1)));
        try (NodeLp lp = root(path, List.of()).lp()) {
            Relaxation master = Lps.solve(lp, lp.columnGeneration(), new Bound(0), priced -> {})
                    .orElseThrow();
            DualPoint centre = new CentralDuals(path, lp.master(), any -> 30, Stabilisation.NONE).of(master);
            Duals duals = centre.duals();

            assertThat(centre.loss()).isStrictlyBetween(0.0, 30.0);
            assertThat(master.columns()).allMatch(route -> duals.reducedCost(route) > 0);
            assertThat(duals.reward().get(1) + duals.price().get(1)).isPositive();
            assertThat(duals.reward().get(2)).isGreaterThan(duals.price().get(2));
            assertThat(duals.reward().get(0))
                    .as("at the depot")
                    .isLessThan(duals.price().get(0));
        }
    }

    @Test
    void stallingEndsAfterFiftyIterationsAndSixExactOnes() {
        Stalling stalling = new Stalling();
        List<Integer> exact = new ArrayList<>();
        for (int iteration = 1; !stalling.hasLastedTooLong(); iteration++) {
            stalling.note(1000 - 0.001 * iteration, 1);
            if (stalling.hasBegun() && !stalling.hasLastedTooLong()) {
                exact.add(iteration);
            }
        }
        assertThat(exact).containsExactly(51, 52, 53, 54, 55, 56);

        stalling.note(1001, 1);
        assertThat(stalling.hasBegun()).as("after cuts have raised the value").isFalse();
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0.01, 1"})
    void nothingStallsWithoutAToleranceOrWhileTheValueFalls(double fall, double tolerance) {
        Stalling stalling = new Stalling();
        for (int iteration = 0; iteration < 200; iteration++) {
            stalling.note(1000 - fall * iteration, tolerance);
            assertThat(stalling.hasBegun()).isFalse();
        }
    }
}
