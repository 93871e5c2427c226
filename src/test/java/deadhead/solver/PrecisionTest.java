package deadhead.solver;

import static deadhead.testing.RandomInstances.edge;
import static org.assertj.core.api.Assertions.assertThat;

import deadhead.explain.Narrator;
import deadhead.io.instances.InstanceFiles;
import deadhead.io.library.Bundled;
import deadhead.io.loading.Overrides;
import deadhead.io.text.InputException;
import deadhead.model.Edits;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.model.TownGenerator;
import deadhead.testing.BruteForce;
import deadhead.testing.Cases;
import deadhead.testing.ExtremeInstances;
import deadhead.testing.RandomInstances;
import deadhead.testing.Runs;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.state.Replay;
import deadhead.trace.state.SearchState;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * No false proof at any magnitude. The heuristic is off and the cutoff is one unit over the optimum, so the search itself
 * must find the optimum, and one unit given away in pruning, fixing or dropping loses it.
 */
class PrecisionTest {
    /** Instances of each kind. A longer check sets this property. */
    private static final int CASES = Cases.of(60, 1430);

    private static Settings unaided(Settings.Preset preset, double cutoff) {
        return preset.settings().with(draft -> {
            draft.heuristic = Settings.Heuristic.NONE;
            draft.routesFromColumns = false;
            draft.upperBound = cutoff;
            draft.threads = 1;
            draft.nodeLimit = 2000;
        });
    }

    @ParameterizedTest
    @EnumSource
    void theSearchAloneProvesTheOptimum(ExtremeInstances kind) {
        List<String> wrong = IntStream.range(0, CASES)
                .parallel()
                .mapToObj(seed -> fault(kind.generate(seed), seed))
                .flatMap(Optional::stream)
                .toList();

        assertThat(wrong).isEmpty();
    }

    /** The exact preset must end on the optimum, and the textbook one must not pass it. */
    private static Optional<String> fault(Instance instance, int seed) {
        int needed = Fleet.FREE.on(instance).min();
        Fleet fleet = seed % 5 == 4 ? new Fleet(needed, needed) : Fleet.FREE;
        double optimum = BruteForce.optimum(instance, fleet);
        for (Settings.Preset preset : Settings.Preset.values()) {
            Settings settings = unaided(preset, optimum + 1).with(draft -> {
                draft.fleet = fleet;
                // With weaker relaxations the trees are larger, and more is pruned, fixed and dropped.
                draft.ng = seed % 2 == 0 ? 8 : 2;
                draft.set(Family.CAPACITY, seed % 7 < 5);
            });
            Replay replay = new Replay(instance, settings);
            Result result = Solver.solve(instance, settings, replay::apply);
            double highest = IntStream.rangeClosed(0, replay.position())
                    .mapToDouble(at -> replay.boundsAt(at).lower())
                    .max()
                    .orElseThrow();
            boolean proven = result.lowerBound() == optimum
                    && result.status() == (Double.isFinite(optimum) ? Result.Status.OPTIMAL : Result.Status.INFEASIBLE);
            // With no capacity cuts, a few trees outgrow the node limit. Their bounds must hold all the same.
            proven |= result.status() == Result.Status.LIMIT
                    && !settings.cuts().families().contains(Family.CAPACITY);
            if (highest > optimum || result.rootBound() > optimum || (preset == Settings.Preset.EXACT && !proven)) {
                return Optional.of(
                        "seed %d, %s: %s %.0f for %.0f".formatted(seed, preset, result.status(), highest, optimum));
            }
        }
        return Optional.empty();
    }

    @Property(tries = 60, seed = "11")
    void scalingAClosedRoadAndRenumberingLeaveTheOptimum(
            @ForAll @LongRange(max = 1_000_000) long seed, @ForAll @LongRange(min = 2, max = 1_600_000) long factor) {
        Instance instance = RandomInstances.multigraph(seed, 10);
        double optimum = BruteForce.optimum(instance, Fleet.FREE);

        assertProves(ExtremeInstances.scaled(instance, factor), factor * optimum);
        assertProves(ExtremeInstances.withClosedRoad(instance, seed), optimum);
        assertProves(RandomInstances.renumbered(ExtremeInstances.withClosedRoad(instance, seed), seed), optimum);
    }

    @Test
    void aClosedRoadDoesNotHideTheOptimum() throws InputException {
        Instance instance = InstanceFiles.read(Path.of("src/test/resources/cases/closed-road.dat"), Overrides.NONE)
                .instance();

        assertThat(Runs.result(instance, Settings.exact()))
                .extracting(Result::status, Result::lowerBound)
                .containsExactly(Result.Status.OPTIMAL, 229.0);
        assertProves(instance, 229);
    }

    @Test
    void aClosedRoadChangesNeitherTheHeuristicNorTheRoundingOfBounds() {
        Instance town = ExtremeInstances.scaled(TownGenerator.generate(7, 5, 6, 1), 5);
        Instance closed = ExtremeInstances.withClosedRoad(town, 1);
        Settings beforeTheRoot = Settings.exact().with(draft -> draft.nodeLimit = 0);

        assertThat(Runs.result(closed, beforeTheRoot).best())
                .isNotNull()
                .isEqualTo(Runs.result(town, beforeTheRoot).best());
        assertThat(new Edits(closed)
                        .setEdge(town.edges().size(), 99_999_999, 0, false)
                        .costDivisor())
                .isEqualTo(5);
    }

    @Test
    void aCutoffJustOverTheOptimumIsNoBound() {
        Result result = Runs.result(Bundled.named("five-streets"), unaided(Settings.Preset.TEXTBOOK, 26.00001));

        assertThat(result.lowerBound()).isEqualTo(26);
    }

    /** A triangle at the end of a road of 20,000 edges, each of the largest cost. */
    @Test
    void whereDoublesCannotTellOneUnitTheResultIsABoundThatSaysWhy() {
        int length = 20_000;
        List<long[]> rows = new ArrayList<>();
        for (int vertex = 1; vertex <= length; vertex++) {
            rows.add(edge(vertex, vertex + 1, Instance.MAX_COST, -1));
        }
        rows.addAll(List.of(
                edge(length + 1, length + 2, 2, 1),
                edge(length + 2, length + 3, 3, 1),
                edge(length + 3, length + 1, 4, 1)));
        Instance instance = RandomInstances.of(length + 3, 3, rows.toArray(long[][]::new));
        long optimum = 2 * length * Instance.MAX_COST + 9;

        SearchState end = Runs.solve(instance, Settings.exact().with(draft -> {
            draft.set(Family.ODD, false);
            draft.set(Family.CAPACITY, false);
        }));

        Result result = end.result().orElseThrow();
        assertThat(result.status()).isEqualTo(Result.Status.BOUND);
        assertThat(result.best().cost()).isEqualTo(optimum);
        assertThat(result.lowerBound()).isBetween(optimum - 1000.0, optimum - 1.0);
        assertThat(result.message()).contains("too many digits");
        assertThat(new Narrator(end).now().text()).contains("too many digits");
    }

    private static void assertProves(Instance instance, double optimum) {
        assertThat(Runs.result(instance, unaided(Settings.Preset.EXACT, optimum + 1)))
                .extracting(Result::status, Result::lowerBound)
                .containsExactly(Result.Status.OPTIMAL, optimum);
    }
}
