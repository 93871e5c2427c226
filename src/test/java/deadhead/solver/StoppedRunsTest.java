package deadhead.solver;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.io.library.Bundled;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.model.TownGenerator;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.solver.master.Subproblem;
import deadhead.solver.master.WarmStart;
import deadhead.solver.pricing.RouteSpace;
import deadhead.solver.tree.Cutoff;
import deadhead.solver.tree.Node;
import deadhead.solver.tree.Tree;
import deadhead.testing.BruteForce;
import deadhead.testing.Cases;
import deadhead.testing.RandomInstances;
import deadhead.testing.Runs;
import deadhead.trace.Event;
import deadhead.trace.Outcome;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import deadhead.trace.branching.Restrictions;
import deadhead.trace.state.SearchState;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** However a run ends, its bound is true. */
class StoppedRunsTest {
    private static Settings unaided(Settings.Preset preset) {
        return preset.settings().withSeparation(false).with(draft -> {
            draft.heuristic = Settings.Heuristic.NONE;
            draft.routesFromColumns = false;
            draft.enumeration = false;
            draft.threads = 1;
            draft.ng = 2;
        });
    }

    /** Memory runs out in the monitor, which is called between any two changes to the tree. */
    @ParameterizedTest
    @EnumSource
    void runningOutOfMemoryLosesNoNode(Settings.Preset preset) {
        int stops = 0;
        for (int seed = 0; seed < Cases.of(6, 12); seed++) {
            Instance town = TownGenerator.generate(3, 3, 3, seed);
            double optimum = BruteForce.optimum(town, Fleet.FREE);
            List<Event> events = Runs.story(Runs.solve(town, unaided(preset)));
            for (int at = 0, tried = 0; at < events.size() && tried < 25; at++) {
                if (EnumSet.of(
                                Event.Type.NODE_SOLVED,
                                Event.Type.NODE_OPENED,
                                Event.Type.BRANCHED,
                                Event.Type.NODE_STARTED,
                                Event.Type.NODES_PRUNED)
                        .contains(events.get(at).type())) {
                    AtomicInteger left = new AtomicInteger(at);
                    Result result = Solver.solve(town, unaided(preset), event -> {
                        if (left.getAndDecrement() == 0) {
                            throw new OutOfMemoryError();
                        }
                    });

                    assertThat(result.lowerBound())
                            .as("seed %d, event %d", seed, at)
                            .isLessThanOrEqualTo(optimum);
                    stops += result.message().contains("more memory") ? 1 : 0;
                    tried++;
                }
            }
        }
        assertThat(stops).isGreaterThan(Cases.of(40, 80));
    }

    /** Storing the children takes memory too, and comes between two events. */
    @Test
    void aNodeOutOfTheQueueCountsUntilItsChildrenDo() {
        Problem problem = Problem.of(Bundled.named("five-streets"));
        Node root = new Node(
                Event.ROOT,
                20,
                new Subproblem(
                        new Restrictions(List.of(), List.of()),
                        RouteSpace.of(problem, Budget.unlimited(), 8),
                        WarmStart.cold(List.of(), List.of())));
        Tree tree = new Tree(root, Settings.Order.BEST_FIRST, 10, Budget.unlimited(), event -> {});
        tree.finish(root, Outcome.OPEN, new Cutoff(30, problem.precision(), true));

        assertThat(tree.queue.isEmpty()).isTrue();
        assertThat(tree.lowerBound()).isEqualTo(20);
    }

    @ParameterizedTest
    @EnumSource
    void aCutoffUnderTheOptimumKeepsWhatTheRootProvedAndNoMore(Settings.Preset preset) {
        int above = 0;
        for (int seed = 0; seed < 120; seed++) {
            Instance instance =
                    seed % 2 == 0 ? RandomInstances.multigraph(seed, 9) : TownGenerator.generate(3, 3, 3, seed);
            double optimum = BruteForce.optimum(instance, Fleet.FREE);
            double cutoff = Math.max(1, optimum - 1 - seed % 7);
            SearchState end = Runs.solve(instance, preset.settings().with(draft -> {
                draft.upperBound = cutoff;
                draft.heuristic = Settings.Heuristic.NONE;
            }));
            Result result = end.result().orElseThrow();

            assertThat(result.lowerBound()).as("seed %d", seed).isBetween(result.rootBound() - 1e-6, optimum);
            above += result.lowerBound() > cutoff ? 1 : 0;
        }
        assertThat(above).isGreaterThan(20);
    }
}
