package deadhead.io.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import deadhead.explain.Narrator;
import deadhead.io.text.Folders;
import deadhead.io.text.InputException;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.solver.study.LadderSolver;
import deadhead.testing.BruteForce;
import deadhead.testing.Moments;
import deadhead.testing.Runs;
import deadhead.trace.Event;
import deadhead.trace.Event.NodeOpened;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Event.NodesPruned;
import deadhead.trace.Event.Relaxed;
import deadhead.trace.Outcome;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import deadhead.trace.SettingsDraft;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Flaw;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.Replay;
import deadhead.trace.state.SearchState;
import deadhead.trace.study.Ladder;
import deadhead.trace.study.Rung;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.junit.jupiter.api.Test;

/** Holds each of our instances to what its comment claims. */
class BundledTest {
    private static SearchState textbook(String name, Consumer<SettingsDraft> change) {
        return Runs.solve(Bundled.named(name), Settings.textbook().with(change));
    }

    private static SearchState textbook(String name) {
        return textbook(name, draft -> {});
    }

    private static List<Family> families(List<NodeState> nodes) {
        return nodes.stream()
                .flatMap(node -> node.cutsAdded().stream())
                .map(Cut::family)
                .toList();
    }

    @Test
    void everyFileIsListedAndHasCoordinatesAndAComment() throws InputException {
        assertThat(Bundled.all())
                .allMatch(instance ->
                        instance.hasPositions() && instance.comment().endsWith("."))
                .extracting(Instance::name)
                .containsExactlyInAnyOrderElementsOf(Folders.files(Path.of("instances")).stream()
                        .filter(file -> !Folders.name(file).equals("index.txt"))
                        .map(Folders::stem)
                        .toList());
    }

    @Test
    void inTheFirstExamplePricingAndCutsBothRaiseTheRootAndTheQueueFills() {
        SearchState end = textbook(Bundled.first().name());
        List<Relaxed> lps = end.node(0).all(Relaxed.class);
        double cutsAlone = lps.stream()
                .filter(Relaxed::oneIndex)
                .mapToDouble(Relaxed::bound)
                .max()
                .orElseThrow();
        double routesAlone = textbook(Bundled.first().name(), draft -> draft.cutFamilies = Set.of())
                .node(0)
                .bound();
        double root = end.node(0).bound();

        assertThat(root - cutsAlone).isGreaterThan(0.04 * root);
        assertThat(root - routesAlone).isGreaterThan(0.02 * root);
        assertThat(lps.stream().filter(lp -> !lp.oneIndex())).hasSizeGreaterThan(1);
        assertThat(Moments.after(NodeSolved.class, end))
                .anyMatch(now -> now.queue().size() >= 5);
        assertThat(end.nodes()).hasSizeLessThanOrEqualTo(31);
        assertThat(end.result().orElseThrow().status()).isEqualTo(Result.Status.OPTIMAL);
    }

    @Test
    void inLongQueueNewRoutesPruneTheNodesThatWait() {
        Instance first = Bundled.named("long-queue");
        Settings settings = Settings.textbook().with(draft -> draft.heuristic = Settings.Heuristic.CONSTRUCTION);
        SearchState end = Runs.solve(first, settings);
        Replay replay = new Replay(first, settings);
        int longestQueue = 0;
        int jumps = 0;
        for (Event event : end.events()) {
            SearchState before = replay.state();
            int newest = before.nodes().size() - 2;
            longestQueue = Math.max(longestQueue, before.queue().size());
            jumps += event instanceof NodeOpened
                            && event.node() < newest
                            && before.queue().stream().anyMatch(node -> node.id() >= newest)
                    ? 1
                    : 0;
            replay.apply(event);
        }
        NodesPruned pruned = Runs.all(end, NodesPruned.class).get(0);

        assertThat(end.nodes()).hasSizeLessThanOrEqualTo(31);
        assertThat(longestQueue).isGreaterThanOrEqualTo(4);
        assertThat(jumps).isGreaterThanOrEqualTo(2);
        assertThat(pruned.nodes()).hasSizeGreaterThan(1);
        assertThat(((NodeSolved) end.events().get(end.events().indexOf(pruned) - 1)).outcome())
                .isEqualTo(Outcome.INTEGER_ROUTES);
        assertThat(end.best().routes()).allMatch(route -> route.services().length == 3 || route.services().length == 4);
        assertThat(end.result().orElseThrow().status()).isEqualTo(Result.Status.OPTIMAL);
    }

    /** The lessons say so in words. */
    @Test
    void theLaddersShowWhatTheLessonsSayOfThem() {
        ToDoubleBiFunction<Ladder, Rung> at =
                (ladder, rung) -> ladder.solved(rung).orElseThrow().value();
        Function<String, Ladder> of = name -> LadderSolver.solve(
                Bundled.named(name),
                Settings.textbook().with(draft -> draft.timeLimit = 600),
                () -> false,
                grown -> {});
        Ladder first = of.apply("mill-quarter");
        Ladder shortRoutes = of.apply("hard-choices");
        Ladder longRoutes = of.apply("market-town");

        assertThat(at.applyAsDouble(first, Rung.NG_ROUTES))
                .isCloseTo(at.applyAsDouble(first, Rung.ELEMENTARY), within(1e-4));
        assertThat(textbook("mill-quarter").nodes()).hasSizeGreaterThan(20);
        assertThat(at.applyAsDouble(shortRoutes, Rung.NG_ROUTES))
                .isGreaterThan(at.applyAsDouble(shortRoutes, Rung.ONE_INDEX) + 5)
                .isGreaterThan(at.applyAsDouble(shortRoutes, Rung.Q_ROUTES) + 5);
        assertThat(at.applyAsDouble(longRoutes, Rung.ONE_INDEX))
                .isGreaterThan(at.applyAsDouble(longRoutes, Rung.ELEMENTARY) + 5);
    }

    @Test
    void marketTownShowsTheWholeAlgorithmInASmallTree() {
        Instance first = Bundled.named("market-town");
        SearchState end = textbook(first.name());

        assertThat(first.vertices()).hasSizeBetween(10, 16);
        assertThat(end.nodes()).hasSizeBetween(7, 15).anyMatch(node -> node.status() == NodeState.Status.PRUNED);
        assertThat(families(end.nodes().subList(1, end.nodes().size()))).contains(Family.ODD, Family.CAPACITY);
        assertThat(end.node(0).relaxation().z().fractional()).isNotEmpty();
        assertThat(end.result().orElseThrow().status()).isEqualTo(Result.Status.OPTIMAL);
    }

    @Test
    void fiveStreetsNeedsOnlyAHandfulOfCutsOfBothFamilies() {
        SearchState end = textbook("five-streets");

        assertThat(end.instance().edges()).hasSize(5);
        assertThat(end.best().routes()).hasSize(2);
        assertThat(end.bounds().lower()).isEqualTo(BruteForce.optimum(end.instance(), Fleet.FREE));
        assertThat(families(end.nodes())).contains(Family.ODD, Family.CAPACITY).hasSizeLessThan(6);
    }

    @Test
    void oddCornersIsProvenByOddCutsAlone() {
        SearchState end = textbook("odd-corners", draft -> draft.set(Family.CAPACITY, false));

        assertThat(end.instance().totalDemand())
                .isLessThanOrEqualTo(end.instance().capacity());
        assertThat(end.result().orElseThrow())
                .extracting(Result::status, Result::nodes)
                .containsExactly(Result.Status.OPTIMAL, 1);
        assertThat(textbook("odd-corners", draft -> {
                            draft.set(Family.CAPACITY, false);
                            draft.set(Family.ODD, false);
                            draft.nodeLimit = 1;
                        })
                        .node(0)
                        .bound())
                .isLessThan(end.bounds().best());
    }

    @Test
    void farBankOwesItsRootBoundToCapacityCuts() {
        assertThat(textbook("far-bank").node(0).bound())
                .isGreaterThan(textbook("far-bank", draft -> draft.set(Family.CAPACITY, false))
                                .node(0)
                                .bound()
                        + 10);
    }

    @Test
    void hardChoicesNeedsStrongBranching() {
        assertThat(textbook("hard-choices", draft -> draft.strongBranching = false)
                        .nodes()
                        .size())
                .isGreaterThanOrEqualTo(2 * textbook("hard-choices").nodes().size());
    }

    @Test
    void falseBottomEndsOnABoundThatTheExactPresetGoesPast() {
        SearchState end = textbook("false-bottom");
        double optimum = BruteForce.optimum(end.instance(), Fleet.FREE);

        assertThat(end.bounds().lower()).isLessThan(optimum);
        assertThat(Flaw.of(end.instance(), end.boundingNode().orElseThrow().relaxation()))
                .containsInstanceOf(Flaw.OddVertices.class);
        assertThat(new Narrator(end).now().title()).endsWith("is a lower bound, not a solution");
        assertThat(Runs.result(end.instance(), Settings.exact()).lowerBound()).isEqualTo(optimum);
    }

    @Test
    void riverVillageHasNamedCurvedStreetsAndASmallTreeThatEndsOnProvenRoutes() {
        SearchState end = textbook("river-village");

        assertThat(end.instance().geography().streets())
                .hasSize(20)
                .allMatch(street -> !street.name().isEmpty() && !street.bends().isEmpty());
        assertThat(end.nodes()).hasSizeBetween(7, 21);
        assertThat(end.result().orElseThrow().status()).isEqualTo(Result.Status.OPTIMAL);
    }

    @Test
    void oldTownIsLargeEnoughToNeedManyCutsAndColumns() {
        SearchState end = textbook("old-town", draft -> draft.nodeLimit = 1);

        assertThat(end.instance().edges()).hasSizeBetween(55, 65);
        assertThat(end.result().orElseThrow().cuts()).isGreaterThan(50);
        assertThat(end.result().orElseThrow().columns()).isGreaterThan(500);
    }
}
