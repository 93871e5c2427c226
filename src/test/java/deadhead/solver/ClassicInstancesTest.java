package deadhead.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.model.SolutionChecker;
import deadhead.solver.common.Problem;
import deadhead.solver.cuts.CutPool;
import deadhead.solver.cuts.Separation;
import deadhead.solver.master.Bound;
import deadhead.solver.master.OneIndexLp;
import deadhead.testing.ExtremeInstances;
import deadhead.testing.RandomInstances;
import deadhead.testing.Runs;
import deadhead.testing.Shared;
import deadhead.trace.Cut;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The published figures. How long they take is measured by bench, not here. */
@Tag("shared")
class ClassicInstancesTest {
    static Stream<String> small() {
        return Stream.concat(
                IntStream.rangeClosed(1, 6).mapToObj(i -> "kshs" + i),
                IntStream.rangeClosed(1, 23).mapToObj(i -> "gdb" + i));
    }

    static Stream<String> provable() {
        return Stream.concat(
                small(), Stream.of("val1C", "val2B", "val3C", "C03", "C06", "C13", "C16", "C17", "E02", "E13"));
    }

    static Stream<Arguments> oneIndexBounds() throws IOException {
        return Shared.column("one-index-bounds.csv", 1).entrySet().stream()
                .map(row -> Arguments.of(row.getKey(), row.getValue()));
    }

    @ParameterizedTest
    @MethodSource("small")
    void theTextbookPresetGivesTheChaptersValue(String name) throws Exception {
        double upperBound = Shared.column("table-vi-1.csv", 2).get(name);
        double value = Shared.column("table-vi-1.csv", 3).get(name);

        Result result =
                Runs.result(Shared.classic(name), Settings.textbook().with(draft -> draft.upperBound = upperBound));

        assertThat(result.lowerBound()).isBetween(value, name.equals("gdb12") ? 455 : value);
    }

    @Test
    void val1cWithNineVehiclesGivesTheChaptersValue() throws Exception {
        Result result = Runs.result(Shared.classic("val1C"), Settings.textbook().with(draft -> {
            draft.upperBound = 245;
            draft.fleet = new Fleet(9, 9);
        }));

        assertThat(result).extracting(Result::status, Result::lowerBound).containsExactly(Result.Status.BOUND, 242.0);
    }

    @Test
    void aClosedRoadChangesNoOptimum() throws Exception {
        for (String name : List.of("gdb20", "val4C")) {
            Result result = Runs.result(ExtremeInstances.withClosedRoad(Shared.classic(name), 1), Settings.exact());

            assertThat(result)
                    .extracting(Result::status, Result::lowerBound)
                    .containsExactly(
                            Result.Status.OPTIMAL,
                            Shared.column("best-known.csv", 2).get(name));
        }
    }

    @ParameterizedTest
    @MethodSource("oneIndexBounds")
    void exactSeparationGivesTheOneIndexBound(String name, double bound) throws Exception {
        try (Problem problem = new Problem(Shared.classic(name), Settings.textbook(), event -> {});
                OneIndexLp lp = new OneIndexLp(problem)) {
            Separation separation = new Separation(problem, new CutPool());
            Bound proven = new Bound(0);
            List<Cut> cuts = List.of();
            do {
                lp.addCuts(cuts);
                cuts = separation.separate(lp.solve(proven).z(), 0, true);
            } while (!cuts.isEmpty());

            assertThat(proven.value()).isCloseTo(bound, within(0.01));
        }
    }

    @ParameterizedTest
    @MethodSource("provable")
    void theExactPresetProvesTheBestKnownCostHoweverTheGraphIsNumbered(String name) throws Exception {
        double best = Shared.column("best-known.csv", 2).get(name);
        for (Instance instance : List.of(Shared.classic(name), RandomInstances.renumbered(Shared.classic(name), 1))) {
            Result result = Runs.result(instance, Settings.exact());

            assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
            assertThat(result.lowerBound()).isEqualTo(best);
            assertThat(SolutionChecker.faults(instance, Fleet.FREE, result.best()))
                    .isEmpty();
        }
    }
}
