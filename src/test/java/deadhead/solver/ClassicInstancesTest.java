package deadhead.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import deadhead.io.library.Published;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.model.SolutionChecker;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.solver.cuts.CutPool;
import deadhead.solver.cuts.Separation;
import deadhead.solver.master.Bound;
import deadhead.solver.master.OneIndexLp;
import deadhead.testing.Cases;
import deadhead.testing.Classics;
import deadhead.testing.ExtremeInstances;
import deadhead.testing.RandomInstances;
import deadhead.testing.Runs;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality.Family;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The published figures. How long they take is measured by bench, not here. */
@Tag("classic")
class ClassicInstancesTest {
    static Stream<String> small() {
        return Stream.concat(
                IntStream.rangeClosed(1, 6).mapToObj(i -> "kshs" + i),
                IntStream.rangeClosed(1, 23).mapToObj(i -> "gdb" + i));
    }

    static Stream<String> provable() {
        return Stream.concat(
                small(),
                Stream.of("val1C", "val2B", "val3C", "C06", "C17", "C03", "C13", "C16", "E02", "E13")
                        .limit(Cases.of(5, 10)));
    }

    @ParameterizedTest
    @MethodSource("small")
    void theTextbookPresetGivesTheChaptersValue(String name) throws Exception {
        double upperBound = Classics.bestKnownCost(Classics.named(name));
        double value = Double.parseDouble(
                Published.of(Classics.named(name)).orElseThrow().chapter().get(0));

        Result result =
                Runs.result(Classics.named(name), Settings.textbook().with(draft -> draft.upperBound = upperBound));

        assertThat(result.lowerBound()).isBetween(value, name.equals("gdb12") ? 455 : value);
    }

    @Test
    void val1cWithNineVehiclesGivesTheChaptersValue() throws Exception {
        Result result = Runs.result(Classics.named("val1C"), Settings.textbook().with(draft -> {
            draft.upperBound = 245;
            draft.fleet = new Fleet(9, 9);
        }));

        assertThat(result).extracting(Result::status, Result::lowerBound).containsExactly(Result.Status.BOUND, 242.0);
    }

    @Test
    void aClosedRoadChangesNoOptimum() throws Exception {
        for (String name : List.of("gdb20", "val4C")) {
            Result result = Runs.result(ExtremeInstances.withClosedRoad(Classics.named(name), 1), Settings.exact());

            assertThat(result)
                    .extracting(Result::status, Result::lowerBound)
                    .containsExactly(Result.Status.OPTIMAL, Classics.bestKnownCost(Classics.named(name)));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "kshs1, 14661",
        "kshs4, 11098",
        "gdb1, 316",
        "gdb8, 344",
        "gdb12, 450",
        "val1C, 235",
        "val3C, 135",
        "val4D, 519.5",
        "val9D, 378",
        "C03, 2525",
        "egl-e1-A, 3527",
        "egl-e1-C, 5513",
        "egl-s1-C, 8404"
    })
    void exactSeparationGivesTheOneIndexBound(String name, double bound) throws Exception {
        Problem problem = Problem.of(Classics.named(name));
        try (OneIndexLp lp = new OneIndexLp(problem, Budget.unlimited())) {
            Separation separation =
                    new Separation(problem, Budget.unlimited(), Set.copyOf(Family.CUTSETS), Separation.Capacity.BY_MIP);
            CutPool pool = new CutPool();
            Bound proven = new Bound(0);
            List<Cut> cuts = List.of();
            do {
                lp.addCuts(cuts);
                cuts = separation.separate(lp.solve(proven), pool, 0);
            } while (!cuts.isEmpty());

            assertThat(proven.value()).isCloseTo(bound, within(0.01));
        }
    }

    @ParameterizedTest
    @MethodSource("provable")
    void theExactPresetProvesTheBestKnownCostHoweverTheGraphIsNumbered(String name) throws Exception {
        double best = Classics.bestKnownCost(Classics.named(name));
        for (Instance instance : List.of(Classics.named(name), RandomInstances.renumbered(Classics.named(name), 1))) {
            Result result = Runs.result(instance, Settings.exact());

            assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
            assertThat(result.lowerBound()).isEqualTo(best);
            assertThat(SolutionChecker.faults(instance, Fleet.FREE, result.best()))
                    .isEmpty();
        }
    }
}
