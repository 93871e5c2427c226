package deadhead.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import deadhead.model.Boundary;
import deadhead.model.Edge;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.model.TownGenerator;
import deadhead.testing.BruteForce;
import deadhead.testing.ExtremeInstances;
import deadhead.testing.RandomInstances;
import deadhead.testing.Runs;
import deadhead.trace.Event;
import deadhead.trace.Event.Branched;
import deadhead.trace.Event.CandidateTried;
import deadhead.trace.Event.CutsAdded;
import deadhead.trace.Event.NodeOpened;
import deadhead.trace.Event.Relaxed;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Quantity;
import deadhead.trace.branching.Trial;
import deadhead.trace.state.SearchState;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The techniques for larger instances, against brute force. A small graph is made large by loops at the depot that each
 * fill a vehicle, and so add their own cost and nothing else.
 */
class LongSearchTest {
    private static final int LOOPS = 31;
    private static final Settings UNAIDED = Settings.exact().with(draft -> {
        draft.heuristic = Settings.Heuristic.NONE;
        draft.routesFromColumns = false;
    });
    private static final Settings WITHOUT_CUTS = UNAIDED.withSeparation(false);

    @Test
    void agreesWithBruteForceWithoutHeuristics() {
        assertThat(compareWithBruteForce(UNAIDED, 200)).contains("phases", "SUBSET_ROW", "LIFTED_ODD");
    }

    @Test
    void agreesWithBruteForceWithoutCuts() {
        assertThat(compareWithBruteForce(
                        WITHOUT_CUTS.with(draft -> draft.heuristic = Settings.Heuristic.CONSTRUCTION), 120))
                .contains("SetDegree", "Degree", "phases", "left not tried", "EARLY_BRANCHING");
    }

    @Test
    void agreesWithBruteForceOnFineLoads() {
        assertThat(compareWithBruteForce(UNAIDED, 100, true)).contains("DISJOINT_PATH", "phases");
    }

    @Test
    void agreesWithBruteForceWithEveryHeuristic() {
        assertThat(compareWithBruteForce(Settings.exact().withSeparation(false), 20))
                .contains("phases");
    }

    @Test
    void theChosenCandidateHasTheBestScoreAndBothChildrenTried() {
        SearchState end = Runs.solve(town(), branching());

        assertThat(Runs.all(end, Branched.class)).hasSizeGreaterThan(2).allSatisfy(branched -> {
            List<Trial> trials = end.node(branched.node()).trials();
            Trial chosen = trials.stream()
                    .filter(trial -> trial.branching().equals(branched.branching()))
                    .findFirst()
                    .orElseThrow();
            assertThat(chosen.triedLeft()).isTrue();
            assertThat(trials).allMatch(trial -> trial.score() <= chosen.score() + 1e-5);
        });
    }

    @Test
    void theDegreeOfASetIsWhatTheSolutionGivesIt() {
        Instance town = town();
        SearchState end = Runs.solve(town, branching());
        int sets = 0;

        for (NodeOpened opened : Runs.all(end, NodeOpened.class)) {
            for (Branching candidate : opened.candidates()) {
                if (candidate.quantity() instanceof Quantity.SetDegree set) {
                    Boundary boundary = Boundary.of(town, set.vertices());
                    double z = end.node(opened.node()).relaxation().z().sum(boundary.edges());
                    assertThat(candidate.value()).isCloseTo(boundary.required() + z, within(1e-6));
                    assertThat(candidate.below()).isEven().isEqualTo(candidate.above() - 2);
                    assertThat(candidate.value())
                            .isStrictlyBetween((double) candidate.below(), (double) candidate.above());
                    sets++;
                }
            }
        }
        assertThat(sets).isPositive();
    }

    @Test
    void oneThreadAndTwoGiveTheSameRun() {
        SearchState one = Runs.solve(town(), branching().with(draft -> draft.threads = 1));
        SearchState two = Runs.solve(town(), branching().with(draft -> draft.threads = 2));

        assertThat(Runs.story(two)).isEqualTo(Runs.story(one));
    }

    @Test
    void aChildThatWasSolvedAheadButNeverShownRaisesNoBound() {
        int telling = 0;
        for (int seed = 0; seed < 8; seed++) {
            Instance town = TownGenerator.generate(4, 4, 4, seed);
            Result oneChild = Runs.result(town, WITHOUT_CUTS.with(draft -> draft.nodeLimit = 2));
            Result both = Runs.result(town, WITHOUT_CUTS.with(draft -> draft.nodeLimit = 3));

            assertThat(oneChild.lowerBound()).as("seed %d", seed).isEqualTo(Math.ceil(oneChild.rootBound()));
            telling += both.lowerBound() > oneChild.lowerBound() ? 1 : 0;
        }
        assertThat(telling).as("towns where the second child raises the bound").isGreaterThan(3);
    }

    private static Instance town() {
        Instance town = TownGenerator.generate(6, 5, 6, 1);
        assertThat(town.isSmall()).isFalse();
        return town;
    }

    private static Settings branching() {
        return Settings.exact().withSeparation(false).with(draft -> draft.nodeLimit = 9);
    }

    private static Set<String> compareWithBruteForce(Settings settings, int graphs) {
        return compareWithBruteForce(settings, graphs, false);
    }

    /** Returns the names of all that happened. */
    private static Set<String> compareWithBruteForce(Settings settings, int graphs, boolean fineLoads) {
        Set<String> reached = ConcurrentHashMap.newKeySet();
        IntStream.range(0, graphs).parallel().forEach(seed -> {
            Instance graph = seed % 2 == 0
                    ? RandomInstances.multigraph(seed, 10)
                    : TownGenerator.generate(3, 3, 2 + seed % 3, seed);
            Instance small = fineLoads ? RandomInstances.withFineLoads(graph, seed) : graph;
            int needed = Fleet.FREE.on(small).min();
            boolean capped = seed % 3 == 0;
            Fleet fleet = capped ? new Fleet(0, needed + LOOPS) : Fleet.FREE;
            double optimum = LOOPS + BruteForce.optimum(small, capped ? new Fleet(0, needed) : Fleet.FREE);

            SearchState end = Runs.solve(withLoops(small), settings.with(draft -> draft.fleet = fleet));

            Result result = end.result().orElseThrow();
            assertThat(result.lowerBound()).as("seed %d", seed).isEqualTo(optimum);
            assertThat(result.status())
                    .isEqualTo(Double.isFinite(optimum) ? Result.Status.OPTIMAL : Result.Status.INFEASIBLE);
            assertThat(result.rootBound()).isLessThanOrEqualTo(optimum + 1e-4);
            end.events().forEach(event -> note(event, reached));
        });
        return reached;
    }

    private static void note(Event event, Set<String> reached) {
        if (event instanceof Branched branched) {
            reached.add(branched.branching().quantity().getClass().getSimpleName());
        } else if (event instanceof CandidateTried tried && tried.trial().phases() != null) {
            reached.add(tried.trial().triedLeft() ? "phases" : "left not tried");
        } else if (event instanceof CutsAdded added) {
            added.cuts().forEach(cut -> reached.add(cut.family().name()));
        } else if (event instanceof Relaxed lp && lp.stop() != null) {
            reached.add(lp.stop().name());
        }
    }

    private static Instance withLoops(Instance small) {
        List<Edge> edges = new ArrayList<>(small.edges());
        for (int loop = 0; loop < LOOPS; loop++) {
            edges.add(new Edge(edges.size(), small.depot(), small.depot(), 1, small.capacity(), true));
        }
        return ExtremeInstances.withEdges(small, edges);
    }
}
