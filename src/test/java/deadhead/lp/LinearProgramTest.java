package deadhead.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import deadhead.lp.LinearProgram.Optimum;
import deadhead.lp.LinearProgram.Row;
import deadhead.lp.LinearProgram.Simplex;
import deadhead.lp.LinearProgram.Variable;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On min 2x + 3y with x + y ≥ 4 and x ≤ 3, whose optimum is 9 at (3, 1). */
class LinearProgramTest {
    private static LinearProgram program(double costUnit) {
        LinearProgram lp = LinearProgram.create(costUnit, () -> false);
        lp.addVariables(
                List.of(new Variable(2, 0, 3, new Terms()), new Variable(3, 0, LinearProgram.INFINITY, new Terms())));
        lp.addRows(List.of(Row.atLeast(Terms.sum(List.of(0, 1)), 4)));
        return lp;
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1024})
    void aReducedCostIsTheCostLessTheDualsWhateverTheUnit(double costUnit) {
        try (LinearProgram lp = program(costUnit)) {
            Optimum optimum = lp.solve(Simplex.DUAL).orElseThrow();

            assertThat(optimum.value()).isEqualTo(9);
            assertThat(optimum.primal()).containsExactly(3, 1);
            assertThat(optimum.duals()).containsExactly(3);
            assertThat(optimum.reducedCosts()).containsExactly(new double[] {-1, 0}, within(1e-12));
        }
    }

    /** A dual y under 3 gives the value 4y + 3(2 − y), and so loses 3 − y. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1024})
    void centralDualsKeepClearOfEveryVariableAndLoseNoMoreThanAllowed(double costUnit) {
        try (LinearProgram lp = program(costUnit)) {
            Optimum optimum = lp.solve(Simplex.DUAL).orElseThrow();

            Optimum central = lp.centre(optimum, 0.5, List.of()).orElseThrow();

            double y = central.duals()[0];
            assertThat(y).isBetween(2.5, 2.95);
            assertThat(central.reducedCosts()).containsExactly(new double[] {2 - y, 3 - y}, within(1e-12));
            assertThat(optimum.duals()).containsExactly(3);
        }
    }

    /** The hint allows no dual over 0, and the row none under it. */
    @Test
    void thereAreNoCentralDualsWhereTheyHaveNoRoom() {
        try (LinearProgram lp = program(1)) {
            Optimum optimum = lp.solve(Simplex.DUAL).orElseThrow();

            assertThat(lp.centre(optimum, 0.5, List.of(new Terms().add(0, 1)))).isEmpty();
        }
    }

    /** With the row said twice, any two duals that add up to 3 are optimal. The simplex method gives all to one. */
    @Test
    void centralDualsGiveEveryRowAShareAndFollowAHint() {
        try (LinearProgram lp = program(1)) {
            lp.addRows(List.of(Row.atLeast(Terms.sum(List.of(0, 1)), 4)));
            Optimum optimum = lp.solve(Simplex.DUAL).orElseThrow();
            int all = optimum.duals()[0] == 3 ? 0 : 1;
            int none = 1 - all;
            Terms theOtherWayRound = new Terms().add(all, 1).add(none, -1);

            double[] central = lp.centre(optimum, 0.5, List.of()).orElseThrow().duals();
            double[] hinted = lp.centre(optimum, 0.5, List.of(theOtherWayRound))
                    .orElseThrow()
                    .duals();

            assertThat(optimum.duals()[none]).isZero();
            assertThat(central[none]).isGreaterThan(0.1);
            assertThat(hinted[none]).isGreaterThan(hinted[all]);
        }
    }

    @Test
    void aColumnLowersTheValueUntilItIsRemoved() {
        try (LinearProgram lp = program(1)) {
            lp.addVariables(List.of(new Variable(1, 0, LinearProgram.INFINITY, new Terms().add(0, 1))));
            assertThat(lp.solve(Simplex.PRIMAL).orElseThrow().value()).isEqualTo(4);

            lp.removeVariables(new int[] {2});
            assertThat(lp.solve(Simplex.DUAL).orElseThrow().value()).isEqualTo(9);
        }
    }

    @Test
    void contradictingRowsGiveNoOptimum() {
        try (LinearProgram lp = program(1)) {
            lp.addRows(List.of(Row.atMost(Terms.sum(List.of(0, 1)), 3)));

            assertThat(lp.solve(Simplex.PRIMAL)).isEmpty();
        }
    }

    @Test
    void anUnboundedProgramIsAFailureAndNotInfeasible() {
        try (LinearProgram lp = program(1)) {
            lp.setCost(1, -1);

            assertThatThrownBy(() -> lp.solve(Simplex.PRIMAL)).isInstanceOf(LpException.class);
        }
    }

    /** With 2y ≥ 3 as well, the LP has 9.5 at (2.5, 1.5), and the best integer point has 10. */
    @ParameterizedTest
    @CsvSource({"10.5, true", "9.75, false"})
    void anIntegerPointIsFoundOnlyUnderTheThreshold(double threshold, boolean found) {
        try (LinearProgram lp = program(1)) {
            lp.addRows(List.of(Row.atLeast(new Terms().add(1, 2), 3)));
            lp.setInteger(0);
            lp.setInteger(1);

            assertThat(lp.findBelow(threshold).isPresent()).isEqualTo(found);
        }
    }
}
