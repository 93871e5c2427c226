package deadhead.solver;

import static deadhead.testing.RandomInstances.edge;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import deadhead.explain.Narrator;
import deadhead.io.library.Bundled;
import deadhead.model.Edge;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.model.SolutionChecker;
import deadhead.model.TownGenerator;
import deadhead.model.Units;
import deadhead.solver.common.Monitor;
import deadhead.testing.BruteForce;
import deadhead.testing.Cases;
import deadhead.testing.ExtremeInstances;
import deadhead.testing.RandomInstances;
import deadhead.testing.Runs;
import deadhead.trace.Event;
import deadhead.trace.Event.Branched;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Event.Relaxed;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import deadhead.trace.SettingsDraft;
import deadhead.trace.branching.Quantity.Rule;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.state.Replay;
import deadhead.trace.state.SearchState;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactTest {
    private static final int GRAPHS = Cases.of(120, 2000);
    private static final Settings UNAIDED = Settings.exact().with(draft -> {
        // It would settle instances as small as these at the root.
        draft.enumeration = false;
        draft.heuristic = Settings.Heuristic.NONE;
        draft.routesFromColumns = false;
    });

    @Test
    void agreesWithBruteForce() {
        assertThat(compareWithBruteForce(Settings.exact())).contains("OPTIMAL", "no solution");
    }

    @Test
    void agreesWithBruteForceWithoutHeuristics() {
        assertThat(compareWithBruteForce(UNAIDED))
                .contains("Degree", "SetDegree", "Deadheading", "Succession", "INTEGER_ROUTES", "no solution");
    }

    @Test
    void agreesWithBruteForceWithoutOddCuts() {
        assertThat(compareWithBruteForce(UNAIDED.with(draft -> draft.set(Family.ODD, false))))
                .contains("Degree", "Deadheading", "Succession", "INFEASIBLE");
    }

    @Test
    void agreesWithBruteForceWithoutCapacityCuts() {
        assertThat(compareWithBruteForce(UNAIDED.with(draft -> draft.set(Family.CAPACITY, false))))
                .contains("Degree", "Deadheading", "Succession", "INFEASIBLE");
    }

    @Test
    void agreesWithBruteForceWithTheSmallestMemory() {
        assertThat(compareWithBruteForce(UNAIDED.with(draft -> draft.ng = 1)))
                .contains("Degree", "Deadheading", "Succession", "INFEASIBLE", "MemoryGrown");
    }

    @Test
    void agreesWithBruteForceOnTheChaptersAsides() {
        Settings asides = UNAIDED.with(draft -> {
            draft.rules = Set.of(Rule.CUTSET, Rule.EDGE, Rule.SUCCESSION);

            draft.targetFraction = 0.3;
            draft.fullStrongBranching = true;
            draft.criterion = Settings.Criterion.MIN;
        });

        assertThat(compareWithBruteForce(asides)).contains("Cutset", "CandidateTried", "INFEASIBLE");
    }

    @ParameterizedTest
    @CsvSource({"NONE, 0", "CENTRAL, 0", "SMOOTHING, 1"})
    void theStabilisationAndTheColumnsOfAnIterationChangeNoBound(Settings.Stabilisation duals, int columns) {
        Settings root = Settings.textbook().withSeparation(false).with(draft -> {
            draft.heuristic = Settings.Heuristic.NONE;
            draft.nodeLimit = 1;
        });
        Consumer<SettingsDraft> change = draft -> {
            draft.stabilisation = duals;
            draft.columns = columns;
        };
        for (int seed = 0; seed < Cases.of(12, 200); seed++) {
            Instance coarse = TownGenerator.generate(3, 3, 3, seed);
            Instance town = seed % 2 == 0 ? coarse : RandomInstances.withFineLoads(coarse, seed);

            assertThat(Runs.result(town, root.with(change)).rootBound())
                    .as("seed %d", seed)
                    .isCloseTo(Runs.result(town, root).rootBound(), within(1e-4));
            assertThat(Runs.result(town, UNAIDED.with(change)).lowerBound())
                    .as("seed %d", seed)
                    .isEqualTo(BruteForce.optimum(town, Fleet.FREE));
        }
    }

    /** A poor first solution leaves a gap for every technique of the preset to work in. */
    @Test
    void agreesWithBruteForceThroughEachTechniqueBeyondTheChapter() {
        assertThat(compareWithBruteForce(UNAIDED.with(draft -> draft.heuristic = Settings.Heuristic.CONSTRUCTION)))
                .contains("LIFTED_ODD", "LIFTED_CAPACITY", "SUBSET_ROW", "TransitionsDropped", "CandidateTried");
    }

    /** Column generation then ends short of the optimum wherever the node can be branched on. */
    @Test
    void agreesWithBruteForceOnFineLoads() {
        IntFunction<Instance> fine = seed -> RandomInstances.withFineLoads(RandomInstances.multigraph(seed, 10), seed);
        assertThat(compareWithBruteForce(UNAIDED, fine))
                .contains("DISJOINT_PATH", "Degree", "Deadheading", "INTEGER_ROUTES");
        assertThat(compareWithBruteForce(
                        UNAIDED.with(draft -> draft.heuristic = Settings.Heuristic.CONSTRUCTION), fine))
                .contains("LIFTED_ODD", "TransitionsDropped");
    }

    @Test
    void aNodeThatBranchesEarlyKeepsAValidBoundAndSaysSo() {
        int fallenShort = 0;
        for (int seed = 0; seed < 40; seed++) {
            Instance town = RandomInstances.withFineLoads(TownGenerator.generate(3, 3, 3, seed), seed);
            Instance dear = ExtremeInstances.withUnevenCosts(town, 1000);
            SearchState end = Runs.solve(dear, UNAIDED.with(draft -> {
                // Without cuts there is a tree, and a gap of which a part can be left.
                draft.heuristic = Settings.Heuristic.CONSTRUCTION;
                draft.cutFamilies = Set.of();
            }));
            assertThat(end.result().orElseThrow().lowerBound())
                    .as("seed %d", seed)
                    .isEqualTo(BruteForce.optimum(dear, Fleet.FREE));
            for (int i = 0; i < end.position(); i++) {
                if (end.events().get(i) instanceof Relaxed relaxed && !relaxed.oneIndex()) {
                    String words = new Narrator(
                                    Replay.of(dear, end.settings(), end.events().subList(0, i + 1)))
                            .now()
                            .text();
                    boolean isShort = relaxed.relaxation().value() > relaxed.bound() + 1
                            && relaxed.bound() < end.bounds().cutoff() - 1;
                    fallenShort += isShort && words.contains("The node keeps the bound that is proven") ? 1 : 0;
                    assertThat(isShort && words.contains("No new route"))
                            .as(
                                    "seed %d: %s against %s: %s",
                                    seed, relaxed.relaxation().value(), relaxed.bound(), words)
                            .isFalse();
                }
            }
        }
        assertThat(fallenShort).isPositive();
    }

    private static Set<String> compareWithBruteForce(Settings base) {
        return compareWithBruteForce(base, seed -> RandomInstances.multigraph(seed, 10));
    }

    /** Each graph with a free fleet and with a bounded one. Returns the names of all that happened. */
    private static Set<String> compareWithBruteForce(Settings base, IntFunction<Instance> graphs) {
        Set<String> reached = ConcurrentHashMap.newKeySet();
        IntStream.range(0, GRAPHS).parallel().forEach(seed -> {
            Instance instance = graphs.apply(seed);
            int needed = Fleet.FREE.on(instance).min();
            for (Fleet fleet : List.of(
                    Fleet.FREE,
                    List.of(
                                    new Fleet(0, needed),
                                    new Fleet(needed + 1, needed + 1),
                                    new Fleet(0, needed),
                                    new Fleet(needed + 2, Fleet.UNLIMITED))
                            .get(seed % 4))) {
                SearchState end = Runs.solve(instance, base.with(draft -> draft.fleet = fleet));
                Result result = end.result().orElseThrow();
                double optimum = BruteForce.optimum(instance, fleet);
                assertThat(result.lowerBound()).as("seed %d, %s", seed, fleet).isEqualTo(optimum);
                assertThat(result.status())
                        .isEqualTo(Double.isFinite(optimum) ? Result.Status.OPTIMAL : Result.Status.INFEASIBLE);
                if (Double.isFinite(optimum)) {
                    assertThat(SolutionChecker.faults(instance, fleet, result.best()))
                            .isEmpty();
                }
                assertThat(result.rootBound()).isLessThanOrEqualTo(optimum + 1e-4);
                reached.add(Double.isFinite(optimum) ? "OPTIMAL" : "no solution");
                end.nodes()
                        .forEach(node -> node.cutsAdded()
                                .forEach(cut -> reached.add(cut.family().name())));
                end.events()
                        .forEach(event -> reached.add(
                                event instanceof Branched branched
                                        ? branched.branching()
                                                .quantity()
                                                .getClass()
                                                .getSimpleName()
                                        : event instanceof NodeSolved solved
                                                ? solved.outcome().name()
                                                : event.getClass().getSimpleName()));
            }
        });
        return reached;
    }

    @Test
    void oneThreadTwoThreadsAndAWatchingUserGiveTheSameRun() {
        Instance town = Bundled.named("market-town");
        for (Settings settings : List.of(
                Settings.textbook(),
                Settings.exact().withSeparation(false).with(draft -> draft.diving = true),
                UNAIDED.with(draft -> {
                    draft.routesFromColumns = true;
                    draft.set(Family.LIFTED_ODD, false);
                    draft.set(Family.LIFTED_CAPACITY, false);
                    draft.set(Family.SUBSET_ROW, false);
                }))) {
            SearchState one = Runs.solve(town, settings.with(draft -> draft.threads = 1));
            SearchState two = Runs.solve(town, settings.with(draft -> draft.threads = 2));
            List<Event> watched = new ArrayList<>();
            Solver.solve(town, settings, new Monitor() {
                @Override
                public void publish(Event event) {
                    watched.add(event);
                }

                @Override
                public boolean isInteractive() {
                    return true;
                }
            });

            assertThat(one.nodes()).hasSizeGreaterThan(2);
            assertThat(Runs.story(two)).isEqualTo(Runs.story(one)).isEqualTo(watched.subList(0, watched.size() - 1));
        }
    }

    @Test
    void solvesTheDegenerateGraphs() {
        assertThat(cost(RandomInstances.of(1, 5))).isZero();
        assertThat(cost(RandomInstances.of(2, 5, edge(1, 2, 3, -1)))).isZero();
        assertThat(cost(RandomInstances.of(2, 5, edge(1, 2, 3, 5)))).isEqualTo(6);
        assertThat(cost(RandomInstances.of(1, 5, edge(1, 1, 3, 5), edge(1, 1, 4, 5))))
                .isEqualTo(7);
        assertThat(cost(RandomInstances.of(4, 0, edge(1, 2, 3, 0), edge(2, 3, 0, 0))))
                .isEqualTo(6);
    }

    @Property(tries = 40, seed = "6")
    void magnitudesDoNotMatter(@ForAll @LongRange(max = 1_000_000) long seed) {
        Instance small = RandomInstances.multigraph(seed, 8);
        Random random = new Random(seed);
        List<Edge> edges = small.edges().stream()
                .map(edge -> new Edge(
                        edge.id(),
                        edge.u(),
                        edge.v(),
                        edge.cost() * 1_000_000 + random.nextInt(1000),
                        !edge.required()
                                ? 0
                                : random.nextInt(3) == 0 ? 1 : edge.demand() * 999_000 + random.nextInt(1000),
                        edge.required()))
                .toList();
        Instance large = new Instance(
                "large", "", small.vertices(), edges, small.depot(), small.capacity() * 1_000_000, Units.WHOLE);

        assertThat(Runs.result(large, UNAIDED.with(draft -> draft.ng = 2)).lowerBound())
                .isEqualTo(BruteForce.optimum(large, Fleet.FREE));
    }

    @Test
    void namesTheSmallestFleetWhenTheGivenOneIsTooSmall() {
        Instance instance = RandomInstances.of(3, 10, edge(1, 2, 1, 6), edge(2, 3, 1, 6), edge(3, 1, 1, 6));
        for (Settings settings : List.of(Settings.exact(), UNAIDED)) {
            Result result = Runs.result(instance, settings.with(draft -> draft.fleet = new Fleet(0, 2)));

            assertThat(result.status()).isEqualTo(Result.Status.INFEASIBLE);
            assertThat(result.message())
                    .isEqualTo("The demands do not fit in a fleet of 2. The smallest possible fleet is 3.");
        }
    }

    @Test
    void aRunCancelledAtAnyEventEndsWithAValidBound() {
        Instance instance = Bundled.named("false-bottom");
        double optimum = BruteForce.optimum(instance, Fleet.FREE);
        SearchState whole = Runs.solve(instance, UNAIDED);
        int events = whole.position();
        Set<Result.Status> statuses = new HashSet<>();
        for (int stop = 0; stop < events; stop += 2) {
            AtomicInteger left = new AtomicInteger(stop);
            Result result = Solver.solve(instance, UNAIDED, new Monitor() {
                @Override
                public void publish(Event event) {
                    left.decrementAndGet();
                }

                @Override
                public boolean cancelled() {
                    return left.get() <= 0;
                }
            });
            statuses.add(result.status());
            double shown = Replay.of(instance, UNAIDED, whole.events().subList(0, stop))
                    .bounds()
                    .lower();
            assertThat(result.lowerBound()).as("after %d events", stop).isBetween(Math.ceil(shown - 1e-6), optimum);
        }
        assertThat(statuses)
                .contains(Result.Status.LIMIT)
                .doesNotContain(Result.Status.BOUND, Result.Status.INFEASIBLE);
    }

    @Test
    void eachLimitSaysWhyItStopped() {
        Instance town = Bundled.named("market-town");
        Result nodes = Runs.result(town, Settings.textbook().with(draft -> draft.nodeLimit = 2));
        Result memory = Runs.result(TownGenerator.generate(9, 7, 3, 1), UNAIDED.with(draft -> draft.memoryLimit = 1));

        assertThat(nodes)
                .extracting(Result::status, Result::nodes, Result::message)
                .containsExactly(Result.Status.LIMIT, 2, "The node limit was reached.");
        assertThat(Runs.result(town, Settings.exact().with(draft -> draft.timeLimit = 0))
                        .message())
                .isEqualTo("The time limit was reached.");
        assertThat(memory.status()).isEqualTo(Result.Status.LIMIT);
        assertThat(memory.message()).contains("more labels than fit in memory");
    }

    private static long cost(Instance instance) {
        Result result = Runs.result(instance, Settings.exact());
        assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
        assertThat(Runs.result(instance, Settings.textbook()).lowerBound()).isEqualTo(result.lowerBound());
        return result.best().cost();
    }
}
