package deadhead.solver.master;

import static deadhead.testing.RandomInstances.edge;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import deadhead.model.Boundary;
import deadhead.model.EdgeValues;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.testing.Lps;
import deadhead.testing.RandomInstances;
import deadhead.trace.Event;
import deadhead.trace.Event.Priced;
import deadhead.trace.branching.Constraint;
import deadhead.trace.branching.Quantity;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.relaxation.Relaxation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * On the path 1 – 2 – 3 from the depot 1, with costs 2 and 3 and a demand of 1 on each edge. One vehicle drives out and
 * back for 10. Two vehicles pay 4 more.
 */
class NodeLpTest {
    private static final Constraint NO_DEADHEADING = new Constraint(new Quantity.Deadheading(0), false, 0);
    private static final Constraint TWICE = new Constraint(new Quantity.Deadheading(1), true, 2);

    private final List<Event> events = new ArrayList<>();
    private final Bound bound = new Bound(0);

    private static Problem path(long capacity) {
        return Problem.of(RandomInstances.of(3, capacity, edge(1, 2, 2, 1), edge(2, 3, 3, 1)));
    }

    private static NodeLp open(Problem problem, Constraint... branches) {
        return Lps.of(problem).open(Lps.subproblem(problem, branches));
    }

    private Optional<Relaxation> solve(Problem problem, Constraint... branches) {
        try (NodeLp lp = open(problem, branches)) {
            return Lps.solve(lp, lp.columnGeneration(), bound, events::add);
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 10, 1", "1, 14, 3"})
    void columnGenerationEndsWhenExactPricingFindsNoRoute(long capacity, double value, double firstZ) {
        Relaxation solution = solve(path(capacity)).orElseThrow();

        assertThat(solution.value()).isEqualTo(value).isEqualTo(bound.value());
        assertThat(solution.z()).isEqualTo(EdgeValues.of(firstZ, 1));
        assertThat(solution.used()).allMatch(share -> Math.abs(solution.duals().reducedCost(share.route())) < 1e-9);
        assertThat((Priced) events.get(events.size() - 1))
                .extracting(Priced::added, Priced::lagrangian)
                .containsExactly(0, value);
    }

    @Test
    void aLowerBoundOnZIsMetBySurplus() {
        Relaxation solution = solve(path(2), TWICE).orElseThrow();

        assertThat(solution.value()).isEqualTo(13);
        assertThat(solution.z().get(1) - solution.driven(1)).isEqualTo(1);
    }

    @Test
    void phaseOneProvesThatNoVehicleGetsHomeWithoutDeadheading() {
        assertThat(solve(path(2), NO_DEADHEADING)).isEmpty();
    }

    @Test
    void anEstimateIsInfiniteUntilRoutesFit() {
        try (NodeLp lp = open(path(2))) {
            assertThat(lp.estimate(0)).isInfinite();
            assertThat(lp.estimate(10)).isEqualTo(10);
        }
    }

    @Test
    void theOneIndexLpGivesABoundFromItsCutsAlone() {
        Problem problem = path(1);
        Inequality cut = Family.CAPACITY.on(Boundary.of(problem.instance(), List.of(1, 2)));
        try (OneIndexLp lp = new OneIndexLp(problem, Budget.unlimited())) {
            lp.addCuts(List.of(new Cut(1, cut, 0, Cut.Method.BY_HAND, 3)));

            assertThat(lp.solve(bound).z()).isEqualTo(EdgeValues.of(3, 0));
            assertThat(bound.value()).isEqualTo(11);
        }
    }

    /** The cut z ≥ 1 on the edge of cost 2 has the dual 2. An LP solver that claims 50 must not be believed. */
    @ParameterizedTest
    @CsvSource({"2, 7", "1, 6", "50, -137", "-4, 5"})
    void wrongDualsGiveAWeakerBoundAndNeverAFalseOne(double dual, double proven) {
        Problem problem = path(2);
        DualBound sum = DualBound.of(problem);
        sum.addRowOnZ(dual, List.of(0), true, 1);
        sum.addEdge(problem.instance().edge(0), 0, 2 - Math.max(0, Math.min(2, dual)), 0, Double.POSITIVE_INFINITY);

        assertThat(sum.value()).isLessThan(proven).isCloseTo(proven, within(1e-6));
    }
}
