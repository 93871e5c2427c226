package deadhead.solver;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.io.library.Bundled;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.testing.Runs;
import deadhead.trace.Event;
import deadhead.trace.Event.BoundsFixed;
import deadhead.trace.Event.Branched;
import deadhead.trace.Event.CandidateTried;
import deadhead.trace.Event.CutsAdded;
import deadhead.trace.Event.NodeOpened;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Event.NodesPruned;
import deadhead.trace.Event.Priced;
import deadhead.trace.Event.Relaxed;
import deadhead.trace.Event.RoutesFound;
import deadhead.trace.Event.TransitionsDropped;
import deadhead.trace.Outcome;
import deadhead.trace.Settings;
import deadhead.trace.SettingsDraft;
import deadhead.trace.branching.Quantity;
import deadhead.trace.branching.Quantity.Rule;
import deadhead.trace.branching.Shortlist;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.state.SearchState;
import deadhead.ui.model.Variant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each switch and each variant of a comparison does what it says: on some town, its effect shows with it on and not with it off. */
class SwitchesTest {
    private static final Settings TEXTBOOK =
            Settings.textbook().with(draft -> draft.heuristic = Settings.Heuristic.CONSTRUCTION);
    private static final Settings EXACT = Settings.exact().with(draft -> {
        draft.heuristic = Settings.Heuristic.CONSTRUCTION;
        draft.routesFromColumns = false;
    });
    private static final Settings UNCUT = EXACT.withSeparation(false);

    /** Many switches start from the same settings. */
    private static final Map<Map.Entry<String, Settings>, SearchState> SOLVED = new HashMap<>();

    @AfterAll
    static void forgetTheRuns() {
        SOLVED.clear();
    }

    static Stream<Arguments> switches() {
        return Stream.of(
                off(
                        "odd cuts",
                        EXACT,
                        draft -> draft.set(Family.ODD, false),
                        cut(cut -> cut.family().name().endsWith("ODD"))),
                off(
                        "capacity cuts",
                        EXACT,
                        draft -> draft.set(Family.CAPACITY, false),
                        cut(cut -> cut.family().name().endsWith("CAPACITY"))),
                off(
                        "lifted cuts",
                        EXACT,
                        draft -> List.of(Family.LIFTED_ODD, Family.LIFTED_CAPACITY)
                                .forEach(family -> draft.set(family, false)),
                        cut(cut -> cut.family().name().startsWith("LIFTED"))),
                off(
                        "subset rows",
                        EXACT,
                        draft -> draft.set(Family.SUBSET_ROW, false),
                        cut(cut -> cut.family() == Family.SUBSET_ROW)),
                off(
                        "cutting first",
                        TEXTBOOK,
                        draft -> draft.cutFirst = false,
                        event(Relaxed.class, Relaxed::oneIndex)),
                off(
                        "strong branching",
                        TEXTBOOK,
                        draft -> draft.strongBranching = false,
                        event(CandidateTried.class, any -> true)),
                off("fixing", TEXTBOOK, draft -> draft.fixing = false, event(BoundsFixed.class, any -> true)),
                off(
                        "dropping",
                        EXACT,
                        draft -> draft.dropTransitions = false,
                        event(TransitionsDropped.class, any -> true)),
                off(
                        "stopping rule",
                        TEXTBOOK,
                        draft -> draft.stoppingRule = false,
                        event(NodesPruned.class, NodesPruned::byStoppingRule)),
                off(
                        "rounding",
                        TEXTBOOK.with(draft -> draft.roundBounds = true),
                        draft -> draft.roundBounds = false,
                        event(
                                NodeSolved.class,
                                solved ->
                                        solved.outcome() == Outcome.PRUNED && solved.bound() < solved.cutoff() - 0.01)),
                off(
                        "acceleration",
                        UNCUT,
                        draft -> draft.accelerated = false,
                        event(NodeOpened.class, opened -> opened.shortlist().goesBy(Shortlist.Reason.UNTRIED))),
                off("columns", TEXTBOOK, draft -> draft.columns = 1, event(Priced.class, priced -> priced.added() > 1)),
                off(
                        "central duals",
                        TEXTBOOK.with(draft -> draft.stabilisation = Settings.Stabilisation.CENTRAL),
                        draft -> draft.stabilisation = Settings.Stabilisation.SMOOTHING,
                        event(Priced.class, priced -> priced.detail().hasCentralDuals())),
                off(
                        "stabilisation",
                        EXACT,
                        draft -> draft.stabilisation = Settings.Stabilisation.NONE,
                        end -> end.nodes().stream()
                                .flatMap(node -> node.all(Priced.class).stream().limit(5))
                                .anyMatch(priced -> priced.detail().stabilised())));
    }

    static Stream<Arguments> moreSwitches() {
        return Stream.of(
                off(
                        "metaheuristic",
                        Settings.textbook(),
                        draft -> draft.heuristic = Settings.Heuristic.CONSTRUCTION,
                        routes(Event.Source.METAHEURISTIC)),
                off(
                        "construction",
                        TEXTBOOK,
                        draft -> draft.heuristic = Settings.Heuristic.NONE,
                        routes(Event.Source.CONSTRUCTION)),
                off(
                        "routes from columns",
                        UNCUT.with(draft -> draft.routesFromColumns = true),
                        draft -> draft.routesFromColumns = false,
                        routes(Event.Source.COLUMNS)),
                off(
                        "degree rule",
                        UNCUT,
                        draft -> draft.rules = Set.of(Rule.EDGE, Rule.SUCCESSION),
                        branch(Quantity.Degree.class)),
                off(
                        "edge rule",
                        TEXTBOOK,
                        draft -> draft.rules = Set.of(Rule.DEGREE),
                        branch(Quantity.Deadheading.class)),
                off(
                        "succession rule",
                        EXACT.with(draft -> draft.rules = Set.of(Rule.SUCCESSION))
                                .withSeparation(false),
                        draft -> draft.rules = Set.of(Rule.EDGE),
                        branch(Quantity.Succession.class)),
                off(
                        "candidates",
                        TEXTBOOK,
                        draft -> draft.candidates = 2,
                        end -> end.nodes().stream()
                                .anyMatch(node -> node.trials().size() > 2)),
                off(
                        "most vehicles",
                        EXACT.with(draft -> draft.fleet = new Fleet(9, 9)),
                        draft -> draft.fleet = new Fleet(0, 8),
                        event(
                                RoutesFound.class,
                                found -> found.solution().routes().size() == 9)));
    }

    static Stream<Arguments> variants() {
        return Stream.of(
                Arguments.of(
                        "variant: sets",
                        Variant.SETS.of(TEXTBOOK),
                        Variant.EDGES.of(Variant.SETS.of(TEXTBOOK)),
                        branch(Quantity.Cutset.class)),
                Arguments.of(
                        "criterion",
                        TEXTBOOK,
                        TEXTBOOK.with(draft -> draft.criterion = Settings.Criterion.MIN),
                        event(
                                CandidateTried.class,
                                tried -> tried.trial().score()
                                        > Math.min(
                                                        tried.trial().left(),
                                                        tried.trial().right())
                                                + 0.01)),
                Arguments.of(
                        "target",
                        TEXTBOOK.with(draft -> draft.targetFraction = 0.5),
                        TEXTBOOK.with(draft -> draft.targetFraction = 0.8),
                        event(
                                NodeOpened.class,
                                opened -> opened.candidates().stream()
                                        .anyMatch(other -> other.distanceFrom(0.8)
                                                < opened.candidates().get(0).distanceFrom(0.8) - 0.01))),
                Arguments.of("variant: cuts", Variant.CUTS.of(UNCUT), Variant.NO_CUTS.of(EXACT), cut(any -> true)),
                Arguments.of(
                        "variant: strong branching",
                        Variant.STRONG.of(Variant.NO_STRONG.of(UNCUT)),
                        Variant.NO_STRONG.of(UNCUT),
                        event(CandidateTried.class, any -> true)),
                Arguments.of(
                        "variant: fixing",
                        Variant.CURRENT.of(TEXTBOOK),
                        Variant.NO_FIXING.of(TEXTBOOK),
                        event(BoundsFixed.class, any -> true)),
                Arguments.of(
                        "variant: presets",
                        Variant.EXACT.of(TEXTBOOK),
                        Variant.TEXTBOOK.of(EXACT),
                        cut(cut -> cut.inequality() instanceof Inequality.OnRoutes)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource({"switches", "moreSwitches", "variants"})
    void doesWhatItSays(String name, Settings on, Settings off, Predicate<SearchState> effect) {
        Optional<String> town = Stream.of("false-bottom", "hard-choices", "market-town")
                .filter(each -> effect.test(run(each, on)))
                .findFirst();

        assertThat(town).as("on").isPresent();
        assertThat(effect.test(run(town.get(), off))).as("off").isFalse();
    }

    @Test
    void theVariantWithTheShorterMemoryHasTheWeakerBound() {
        Settings root = TEXTBOOK.withSeparation(false).with(draft -> draft.nodeLimit = 1);
        Instance town = Bundled.named("market-town");

        assertThat(Runs.result(town, Variant.NG_1.of(root)).rootBound())
                .isLessThan(Runs.result(town, Variant.NG_8.of(Variant.NG_1.of(root)))
                                .rootBound()
                        - 0.1);
    }

    @Test
    void theVariantsOfOrderSetTheOrder() {
        assertThat(Stream.of(Variant.BEST_FIRST, Variant.DEPTH_FIRST, Variant.BREADTH_FIRST)
                        .map(variant -> variant.of(TEXTBOOK).search().order()))
                .containsExactly(Settings.Order.values());
    }

    @Test
    void theResultCountsTheCutsThatWereAdded() {
        SearchState end = Runs.solve(Bundled.named("old-town"), EXACT.with(draft -> draft.nodeLimit = 2));
        List<Integer> added = Runs.all(end, CutsAdded.class).stream()
                .flatMap(round -> round.cuts().stream())
                .map(Cut::id)
                .distinct()
                .toList();

        assertThat(end.result().orElseThrow().cuts()).isPositive().isEqualTo(added.size());
    }

    private static SearchState run(String name, Settings settings) {
        return SOLVED.computeIfAbsent(
                Map.entry(name, settings),
                absent -> Runs.solve(Bundled.named(name), settings.with(draft -> draft.nodeLimit = 15)));
    }

    private static Arguments off(
            String name, Settings on, Consumer<SettingsDraft> change, Predicate<SearchState> effect) {
        return Arguments.of(name, on, on.with(change), effect);
    }

    private static <E extends Event> Predicate<SearchState> event(Class<E> type, Predicate<E> test) {
        return end -> Runs.all(end, type).stream().anyMatch(test);
    }

    private static Predicate<SearchState> cut(Predicate<Cut> test) {
        return event(CutsAdded.class, added -> added.cuts().stream().anyMatch(test));
    }

    private static Predicate<SearchState> routes(Event.Source source) {
        return event(RoutesFound.class, found -> found.source() == source);
    }

    private static Predicate<SearchState> branch(Class<? extends Quantity> type) {
        return event(
                Branched.class, branched -> type.isInstance(branched.branching().quantity()));
    }
}
