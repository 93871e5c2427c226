package deadhead.walkthrough.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import deadhead.explain.Explanation;
import deadhead.explain.Narrator;
import deadhead.figure.map.Layer;
import deadhead.figure.map.MapFigure;
import deadhead.figure.map.MapScene;
import deadhead.figure.map.MapScenes;
import deadhead.figure.map.Projection;
import deadhead.figure.shapes.Page;
import deadhead.figure.shapes.Palette;
import deadhead.figure.shapes.Zoom;
import deadhead.io.library.Bundled;
import deadhead.io.runs.RunFiles;
import deadhead.io.text.InputException;
import deadhead.layout.MapLayout;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.model.Route;
import deadhead.model.TownGenerator;
import deadhead.solver.Solver;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Monitor;
import deadhead.solver.common.Problem;
import deadhead.solver.pricing.RouteSpace;
import deadhead.solver.pricing.WorkLimit;
import deadhead.testing.Lps;
import deadhead.testing.RandomInstances;
import deadhead.testing.Runs;
import deadhead.trace.Event;
import deadhead.trace.Event.MemoryGrown;
import deadhead.trace.Event.Priced;
import deadhead.trace.Event.Relaxed;
import deadhead.trace.Event.TransitionsDropped;
import deadhead.trace.Settings;
import deadhead.trace.branching.Quantity.Rule;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.state.Neighbourhoods;
import deadhead.trace.state.Replay;
import deadhead.trace.state.Run;
import deadhead.trace.state.SearchState;
import deadhead.walkthrough.frames.Walkthrough;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The walkthrough's labelling is a second implementation, so the solver's pricing is its oracle. */
class LabellingTest {
    private static final Page PAGE = new Page(610, 290, Palette.LIGHT);

    /** The state after each iteration of a run. */
    private static List<SearchState> iterations(Instance instance, Settings settings) {
        Replay replay = new Replay(instance, settings);
        List<SearchState> states = new ArrayList<>();
        for (Event event : Runs.solve(instance, settings).events()) {
            replay.apply(event);
            if (event instanceof Priced) {
                states.add(replay.state());
            }
        }
        return states;
    }

    private static Priced priced(SearchState state) {
        return (Priced) state.last().orElseThrow();
    }

    @Test
    void itsLeastReducedCostIsExactPricings() {
        Set<Object> met = new HashSet<>();
        for (int seed = 0; seed < 48; seed++) {
            int kind = seed % 4;
            Instance instance = kind == 3 ? RandomInstances.multigraph(seed, 9) : TownGenerator.generate(3, 3, 3, seed);
            Settings settings = Settings.exact().with(draft -> {
                draft.ng = kind == 0 ? 3 : kind == 3 ? 2 : 1;
                draft.heuristic = Settings.Heuristic.CONSTRUCTION;
                draft.routesFromColumns = false;
                draft.dropTransitions = kind == 0;
                draft.enumeration = false;
                draft.accelerated = kind == 3;
                draft.stabilisation = kind == 3 ? Settings.Stabilisation.BY_LOADS : draft.stabilisation;
                draft.strongBranching = false;
                draft.nodeLimit = 12;
                // Without the cuts on routes, the search is left to grow the ng-sets and to branch on successions.
                Stream.of(Family.LIFTED_ODD, Family.LIFTED_CAPACITY, Family.SUBSET_ROW)
                        .forEach(family -> draft.set(family, kind % 3 == 0));
                if (kind == 1) {
                    draft.rules = Set.of(Rule.SUCCESSION);
                }
            });
            iterations(instance, settings).forEach(state -> compare(state, met));
        }
        assertThat(met)
                .contains(
                        Family.LIFTED_ODD,
                        Family.LIFTED_CAPACITY,
                        Family.SUBSET_ROW,
                        "succession",
                        "grown",
                        "dropped",
                        "none negative");
    }

    private static void compare(SearchState state, Set<Object> met) {
        Priced priced = priced(state);
        Duals duals = priced.detail().duals();
        PricingGraph graph = PricingWalkthroughs.graph(state, state.current()).orElseThrow();
        ForwardLabelling labelling = new ForwardLabelling(graph);
        double least = Math.min(0, labelling.counts().least());
        assertThat(labelling.counts().complete()).isTrue();
        assertThat(labelling.counts().extensions())
                .isEqualTo((1 + labelling.counts().kept()) * graph.services.size());
        labelling.cheapestFirst().stream()
                .limit(5)
                .forEach(label ->
                        assertThat(duals.reducedCost(graph.route(label))).isCloseTo(graph.closed(label), within(1e-6)));

        boolean dropped = state.eventsDownTo(state.current()).stream().anyMatch(TransitionsDropped.class::isInstance);
        if (priced.lagrangian() != null && !dropped) {
            Route best = priced.detail().best();
            assertThat(least).isCloseTo(best == null ? 0 : duals.reducedCost(best), within(1e-5));
            met.add(best == null ? "none negative" : "exact");
        }
        if (priced.detail().best() != null) {
            assertThat(least).isLessThan(duals.reducedCost(priced.detail().best()) + 1e-6);
            met.add(dropped ? "dropped" : "whole");
        }
        Problem problem = Problem.of(state.instance());
        assertThat(least)
                .isCloseTo(
                        WorkLimit.none()
                                .exact(Lps.pricing(problem, space(problem, state)), duals)
                                .orElseThrow()
                                .least(),
                        within(1e-5));
        duals.cuts().forEach(row -> met.add(row.cut().family()));
        met.add(duals.bonuses().stream().anyMatch(bonus -> bonus.value() != 0) ? "succession" : "no bonus");
        met.add(graph.sets.haveGrown() ? "grown" : "as set");
    }

    /** The solver's ng-routes at the current node, with no transition dropped. */
    private static RouteSpace space(Problem problem, SearchState state) {
        RouteSpace space = RouteSpace.of(
                problem, Budget.unlimited(), state.settings().pricing().ng());
        List<Route> cyclic = List.of();
        for (Event event : state.eventsDownTo(state.current())) {
            cyclic = event instanceof Relaxed relaxed ? relaxed.relaxation().cyclic() : cyclic;
            space = event instanceof MemoryGrown ? space.forbidding(cyclic) : space;
        }
        return space;
    }

    @Test
    void everyFrameCanBeShownAndTheFirstKeepsTheAnswerBack() {
        Set<String> sections = new HashSet<>();
        StringBuilder said = new StringBuilder();
        for (Settings settings : List.of(Settings.textbook(), Settings.exact())) {
            Instance instance = Bundled.named("far-bank");
            List<Point> positions = MapLayout.AUTOMATIC.place(instance);
            for (SearchState state : iterations(instance, settings.with(draft -> {
                draft.ng = 2;
                draft.nodeLimit = 3;
                draft.heuristic = Settings.Heuristic.CONSTRUCTION;
            }))) {
                Walkthrough walkthrough =
                        PricingWalkthroughs.of(state, state.current()).orElseThrow();
                MapScene plain = MapScenes.of(state, state.current(), null, Layer.usual());
                Explanation words = new Narrator(state).now();
                assertThat(walkthrough.scene(0, plain).routes()).isEmpty();
                assertThat(walkthrough.scene(0, plain).emphases()).isEmpty();
                assertThat(walkthrough.explanation(0, words).text()).doesNotContain("adds", "proves");
                walkthrough.sections().forEach(section -> sections.add(section.name()));
                for (int frame = 0; frame < Math.min(14, walkthrough.size()); frame++) {
                    said.append(walkthrough.explanation(frame, words));
                    assertThat(walkthrough.figure(frame, positions, PAGE).marks())
                            .isNotEmpty();
                    MapFigure.draw(
                            walkthrough.scene(frame, plain),
                            positions,
                            Projection.fitting(positions, PAGE, Zoom.FIT),
                            PAGE,
                            OptionalDouble.of(0.5));
                }
            }
        }
        assertThat(sections)
                .contains(
                        "Extended",
                        "Refused for load",
                        "Refused by its memory",
                        "Dominated",
                        PricingWalkthroughs.NO_CHEAPER_ROUTE);
        assertThat(said)
                .contains("It stalls", "is negative: its row", "it forgot")
                .doesNotContain("null", "NaN", "%s", "Infinity");
    }

    @Test
    void aSavedRunOfVersionOneHasItToo() throws InputException {
        Run run =
                RunFiles.read(Path.of("src/test/resources/formats/run-1.dhrun")).run();
        Replay replay = new Replay(run.instance(), run.settings());
        Set<Object> met = new HashSet<>();
        for (Event event : run.events()) {
            replay.apply(event);
            if (event instanceof Priced) {
                compare(replay.state(), met);
            }
        }
        assertThat(met).contains("none negative");
    }

    @Test
    void aRepeatIsForgottenWhereTheLabelLosesIt() {
        int repeats = 0;
        for (SearchState state :
                iterations(Bundled.named("market-town"), Settings.textbook().with(draft -> draft.nodeLimit = 1))) {
            PricingGraph graph =
                    PricingWalkthroughs.graph(state, state.current()).orElseThrow();
            Route best = priced(state).detail().best();
            for (Neighbourhoods.Repeat repeat : best == null
                    ? List.<Neighbourhoods.Repeat>of()
                    : Neighbourhoods.Repeat.in(best).stream().limit(1).toList()) {
                Label losing = graph.follow(List.of(best.served())).path().stream()
                        .filter(label -> label.parent() != null
                                && label.parent().memory().get(repeat.edge())
                                && !label.memory().get(repeat.edge()))
                        .findFirst()
                        .orElseThrow();
                assertThat(graph.sets.whereForgotten(repeat))
                        .contains(graph.edge(losing.service()).id());
                repeats++;
            }
        }
        assertThat(repeats).isPositive();
    }

    @Test
    void pastItsSizeItShowsTheSolversPathAndClaimsNoProof() {
        Instance town = TownGenerator.generate(9, 8, 12, 1);
        assertThat(town.requiredEdges()).hasSizeGreaterThan(ForwardLabelling.MOST_REQUIRED);
        Settings settings = Settings.textbook().with(draft -> {
            draft.cutFirst = false;
            draft.heuristic = Settings.Heuristic.CONSTRUCTION;
        });
        Replay replay = new Replay(town, settings);
        Solver.solve(town, settings, new Monitor() {
            private volatile boolean priced;

            @Override
            public void publish(Event event) {
                if (!priced) {
                    replay.apply(event);
                    priced = event instanceof Priced;
                }
            }

            @Override
            public boolean cancelled() {
                return priced;
            }
        });
        SearchState state = replay.state();

        Walkthrough walkthrough = PricingWalkthroughs.of(state, state.current()).orElseThrow();

        assertThat(walkthrough.sections())
                .last()
                .extracting(Walkthrough.Section::name)
                .isEqualTo(PricingWalkthroughs.WINNING_PATH);
        Explanation plain = new Narrator(state).now();
        assertThat(walkthrough.explanation(walkthrough.size() - 1, plain).arithmetic())
                .last()
                .isEqualTo(plain.arithmetic().get(2));
    }
}
