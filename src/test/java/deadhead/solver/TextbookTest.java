package deadhead.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import deadhead.io.library.Bundled;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.model.TownGenerator;
import deadhead.testing.BruteForce;
import deadhead.testing.RandomInstances;
import deadhead.testing.Runs;
import deadhead.trace.Event;
import deadhead.trace.Event.BoundsFixed;
import deadhead.trace.Event.Branched;
import deadhead.trace.Event.NodeOpened;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import deadhead.trace.SettingsDraft;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Quantity.Rule;
import deadhead.trace.branching.Trial;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.Replay;
import deadhead.trace.state.SearchState;
import deadhead.ui.model.Variant;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class TextbookTest {
    private static final Settings UNAIDED =
            Settings.textbook().with(draft -> draft.heuristic = Settings.Heuristic.CONSTRUCTION);

    @Property(seed = "5")
    void noBoundExceedsTheOptimumAtAnyMoment(
            @ForAll @LongRange(max = 1_000_000) long seed, @ForAll Settings.Order order, @ForAll boolean cutFirst) {
        Instance instance = RandomInstances.multigraph(seed, 10);
        double optimum = BruteForce.optimum(instance, Fleet.FREE);
        Settings settings = UNAIDED.with(draft -> {
            draft.order = order;
            draft.cutFirst = cutFirst;
        });
        Replay replay = new Replay(instance, settings);

        Result result = Solver.solve(instance, settings, event -> {
            replay.apply(event);
            assertThat(replay.bounds().lower()).isLessThanOrEqualTo(optimum + 1e-5);
            assertThat(replay.bounds().best()).isGreaterThanOrEqualTo(optimum);
        });

        assertThat(result.status())
                .isEqualTo(result.best().cost() == result.lowerBound() ? Result.Status.OPTIMAL : Result.Status.BOUND);
    }

    @Test
    void fixingStrongBranchingOrderAndStoppingRuleNeverChangeTheValue() {
        List<Consumer<SettingsDraft>> changes = List.of(
                draft -> draft.fixing = false,
                draft -> draft.strongBranching = false,
                draft -> draft.stoppingRule = false,
                draft -> draft.set(Rule.CUTSET, true),
                draft -> draft.targetFraction = 0.9,
                draft -> draft.fullStrongBranching = true,
                draft -> draft.order = Settings.Order.DEPTH_FIRST,
                draft -> draft.order = Settings.Order.BREADTH_FIRST);
        int fixings = 0;
        for (int seed = 0; seed < 80; seed++) {
            Instance instance = seed % 2 == 0
                    ? RandomInstances.multigraph(seed, 10)
                    : TownGenerator.generate(3, 3, 2 + seed % 4, seed);
            // Without capacity cuts the trees are larger, and there is more to fix.
            boolean allCuts = seed % 4 < 2;
            Settings base = UNAIDED.with(draft -> draft.set(Family.CAPACITY, allCuts));
            SearchState usual = Runs.solve(instance, base);
            fixings += Runs.all(usual, BoundsFixed.class).size();
            for (Consumer<SettingsDraft> change : usual.nodes().size() > 1 ? changes : changes.subList(0, 1)) {
                assertThat(Runs.result(instance, base.with(change)).lowerBound())
                        .as("seed %d", seed)
                        .isEqualTo(usual.bounds().lower());
            }
        }
        assertThat(fixings).isGreaterThan(10);
    }

    @Test
    void eachOrderOpensTheNodeThatTheQueueShowsOnTop() {
        for (Settings.Order order : Settings.Order.values()) {
            Instance instance = Bundled.named("hard-choices");
            Settings settings = Settings.textbook().with(draft -> {
                draft.order = order;
                draft.strongBranching = false;
            });
            Replay replay = new Replay(instance, settings);
            for (Event event : Runs.solve(instance, settings).events()) {
                if (event instanceof NodeOpened) {
                    List<NodeState> queue = replay.state().queue();
                    ToDoubleFunction<NodeState> key = node -> order == Settings.Order.BEST_FIRST
                            ? node.bound()
                            : order == Settings.Order.DEPTH_FIRST ? -node.id() : node.id();
                    assertThat(queue.get(0).id()).isEqualTo(event.node());
                    assertThat(key.applyAsDouble(queue.get(0)))
                            .isCloseTo(queue.stream().mapToDouble(key).min().orElseThrow(), within(1e-5));
                }
                replay.apply(event);
            }
        }
    }

    @Test
    void strongBranchingScoresAsTheChapterSaysAndTakesTheBest() {
        List<NodeState> tried = Runs.solve(Bundled.named("market-town"), Settings.textbook()).nodes().stream()
                .filter(node -> !node.trials().isEmpty())
                .toList();

        assertThat(tried).isNotEmpty().allSatisfy(node -> {
            assertThat(node.trials())
                    .hasSizeBetween(2, 5)
                    .allSatisfy(trial -> assertThat(trial.score())
                            .isEqualTo(0.75 * Math.min(trial.left(), trial.right())
                                    + 0.25 * Math.max(trial.left(), trial.right())));
            Branching chosen = node.latest(Branched.class).orElseThrow().branching();
            double best = node.trials().stream().mapToDouble(Trial::score).max().orElseThrow();
            assertThat(node.trials())
                    .anyMatch(trial -> trial.branching().equals(chosen) && trial.score() >= best - 1e-5);
        });
    }

    /** With no cuts and no fixing, a child is just the LP that full strong branching has solved. */
    @Test
    void fullStrongBranchingTriesEveryFractionalEdgeAndKnowsTheChildrensBounds() {
        SearchState end = Runs.solve(
                Bundled.named("hard-choices"),
                Variant.FULL_STRONG
                        .of(Settings.textbook().withSeparation(false))
                        .with(draft -> {
                            draft.fixing = false;
                            draft.nodeLimit = 3;
                        }));
        NodeState root = end.node(0);
        Branching chosen = root.latest(Branched.class).orElseThrow().branching();
        Trial won = root.trials().stream()
                .filter(trial -> trial.branching().equals(chosen))
                .findFirst()
                .orElseThrow();

        assertThat(root.trials())
                .hasSizeGreaterThan(5)
                .hasSameSizeAs(root.relaxation().z().fractional());
        assertThat(won.left()).isCloseTo(end.node(1).bound(), within(1e-6));
        assertThat(won.right()).isCloseTo(end.node(2).bound(), within(1e-6));
    }

    @Test
    void aGivenUpperBoundUnderTheOptimumEndsAsABoundAndNeverAsASolution() {
        Result result =
                Runs.result(Bundled.named("market-town"), Settings.textbook().with(draft -> draft.upperBound = 340));

        assertThat(result.status()).isEqualTo(Result.Status.BOUND);
        assertThat(result.lowerBound()).isEqualTo(340);
        assertThat(result.best().cost()).isEqualTo(347);
    }
}
