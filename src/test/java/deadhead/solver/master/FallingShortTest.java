package deadhead.solver.master;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import deadhead.model.Boundary;
import deadhead.model.TownGenerator;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.solver.pricing.RouteSpace;
import deadhead.testing.ExtremeInstances;
import deadhead.testing.RandomInstances;
import deadhead.trace.Event.Priced;
import deadhead.trace.branching.Restrictions;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.relaxation.Relaxation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Column generation may end before its LP is solved. What it has proven by then must still be true. */
class FallingShortTest {
    private final List<Priced> iterations = new ArrayList<>();

    private static Problem town(int seed) {
        return Problem.of(ExtremeInstances.withUnevenCosts(
                RandomInstances.withFineLoads(TownGenerator.generate(3, 3, 3, seed), seed), 1000));
    }

    private static NodeLp open(Problem problem, List<Cut> cuts, long work) {
        Subproblem subproblem = new Subproblem(
                new Restrictions(List.of(), List.of()),
                RouteSpace.of(problem, Budget.unlimited(), 8),
                WarmStart.cold(List.of(), List.of()));
        NodeLp lp = new NodeLp(
                new NodeLp.Factory(problem, Budget.unlimited(), Stabilisation.CENTRING, false), subproblem, work);
        lp.addCuts(cuts);
        return lp;
    }

    private static double optimum(Problem problem, List<Cut> cuts) {
        try (NodeLp lp = open(problem, cuts, RoutePricer.WORK)) {
            return lp.optimum();
        }
    }

    private Relaxation solve(NodeLp lp, Bound bound, double slack) {
        EarlyEnd end = new EarlyEnd() {
            @Override
            public boolean prunes(double value) {
                return false;
            }

            @Override
            public double slack(double value, Relaxation master) {
                return slack;
            }
        };
        iterations.clear();
        return lp.solve(0, bound, end, event -> iterations.add((Priced) event)).orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void pricingThatGivesUpProvesNothingAndCanStillBeAskedToFinish(int seed) {
        Problem problem = town(seed);
        double optimum = optimum(problem, List.of());
        try (NodeLp lp = open(problem, List.of(), 1)) {
            Bound bound = new Bound(0);
            Relaxation master = solve(lp, bound, 50);

            assertThat(lp.hasGivenUp()).isTrue();
            assertThat(lp.proven()).isEmpty();
            assertThat(bound.value()).isLessThan(optimum - 50);
            assertThat(master.value()).isGreaterThan(optimum - 1e-4);

            solve(lp, bound, 0);
            assertThat(bound.value()).isCloseTo(optimum, within(1e-4));
        }
    }

    @Test
    void aMasterOfManyRowsIsPricedWithoutCentralDuals() {
        Problem problem = town(1);
        List<Integer> outside = IntStream.range(0, 9)
                .filter(vertex -> vertex != problem.instance().depot())
                .boxed()
                .toList();
        for (int rows : List.of(100, 1500)) {
            List<Cut> cuts = IntStream.range(0, rows)
                    .mapToObj(id -> new Cut(
                            id,
                            Family.CAPACITY.on(Boundary.of(problem.instance(), outside.subList(id % 8, 8))),
                            0,
                            Cut.Method.BY_HAND,
                            1))
                    .toList();
            try (NodeLp lp = open(problem, cuts, RoutePricer.WORK)) {
                Bound bound = new Bound(0);
                solve(lp, bound, 50);

                double optimum = optimum(problem, cuts.subList(0, 8));
                assertThat(bound.value()).isBetween(optimum - 50, optimum + 1e-4);
                assertThat(iterations.stream()
                                .anyMatch(priced -> priced.detail().hasCentralDuals()))
                        .isEqualTo(rows == 100);
            }
        }
    }

    @Test
    void theTailEndsAfterFiftyStalledIterationsAndSixExactOnes() {
        Tail tail = new Tail();
        List<Integer> exact = new ArrayList<>();
        for (int iteration = 1; !tail.isOver(); iteration++) {
            tail.note(1000 - 0.001 * iteration, 1);
            if (tail.hasBegun() && !tail.isOver()) {
                exact.add(iteration);
            }
        }

        assertThat(exact).containsExactly(51, 52, 53, 54, 55, 56);
        tail.note(1001, 1);
        assertThat(tail.hasBegun()).as("after cuts have raised the value").isFalse();
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0.01, 1"})
    void thereIsNoTailWithoutSlackOrWhileTheValueFalls(double fall, double slack) {
        Tail tail = new Tail();
        for (int iteration = 0; iteration < 200; iteration++) {
            tail.note(1000 - fall * iteration, slack);
            assertThat(tail.hasBegun()).isFalse();
        }
    }
}
