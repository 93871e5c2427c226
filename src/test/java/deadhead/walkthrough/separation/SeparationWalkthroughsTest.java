package deadhead.walkthrough.separation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import deadhead.explain.LastSeparation;
import deadhead.explain.LastSeparation.Certainty;
import deadhead.explain.Narrator;
import deadhead.explain.Notation;
import deadhead.figure.map.MapScene;
import deadhead.io.library.Bundled;
import deadhead.io.runs.RunFiles;
import deadhead.io.runs.SavedRun;
import deadhead.io.text.InputException;
import deadhead.layout.MapLayout;
import deadhead.model.Boundary;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.model.TownGenerator;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.solver.cuts.CutPool;
import deadhead.solver.cuts.Separation;
import deadhead.testing.Moments;
import deadhead.testing.RandomInstances;
import deadhead.testing.Runs;
import deadhead.testing.Samples;
import deadhead.trace.Event.CutsAdded;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Event.NodeStarted;
import deadhead.trace.Event.Relaxed;
import deadhead.trace.Settings;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.relaxation.SeparationEnd;
import deadhead.trace.relaxation.SeparationMip;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.Replay;
import deadhead.trace.state.Run;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import deadhead.walkthrough.frames.Walkthrough;
import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SeparationWalkthroughsTest {
    private static final String NOT_RETRACED = "does not come to the same set";

    private static SearchState run(String name, Settings settings) {
        return Runs.solve(Bundled.named(name), settings.with(draft -> {
            draft.nodeLimit = 7;
            draft.heuristic = Settings.Heuristic.CONSTRUCTION;
        }));
    }

    private static Walkthrough now(SearchState state) {
        return SeparationWalkthroughs.of(state, state.current(), null).orElseThrow();
    }

    private static String allRounds(SearchState end) {
        return Moments.after(CutsAdded.class, end).stream()
                .map(state -> Moments.everything(now(state), end.instance()))
                .collect(Collectors.joining("\n"));
    }

    @Test
    void aDisjointPathCutShowsBothSetsAndItsArithmetic() {
        SearchState end = Runs.solve(Samples.nearlyFull(), Settings.exact());
        SearchState first = Moments.after(CutsAdded.class, end).get(0);
        Walkthrough walkthrough = now(first);

        assertThat(Moments.everything(walkthrough, end.instance()))
                .contains(
                        "no, too heavy",
                        "room = 1·10000 − 9000 = 1000",
                        "z(δ(S′)) ≥ 2·1 − 0 [can be served] = 2",
                        "weight = (2 − 0) / 2 = 1",
                        "z(δ(S′)) + z(δ(S)) = 0 < 2");
        assertThat(walkthrough
                        .scene(walkthrough.size() - 1, MapScene.plain(end.instance(), "", List.of()))
                        .shades())
                .extracting(MapScene.Shade::vertices)
                .containsExactly(List.of(1, 2, 3), List.of(2));
    }

    @Test
    void everyCutOfARoundHasASectionThatEndsOnItsSet() {
        for (Settings settings : List.of(Settings.textbook(), Settings.exact())) {
            SearchState end = run("hard-choices", settings);
            MapScene plain = MapScene.plain(end.instance(), "", List.of());
            for (SearchState state : Moments.after(CutsAdded.class, end)) {
                List<Cut> cuts = ((CutsAdded) state.last().orElseThrow()).cuts();
                Walkthrough walkthrough = now(state);
                assertThat(walkthrough.sections()).hasSize(cuts.size() == 1 ? 0 : cuts.size());
                for (int i = 0; i < cuts.size(); i++) {
                    int next = i + 1 < cuts.size()
                            ? walkthrough.sections().get(i + 1).frame()
                            : walkthrough.size();
                    MapScene.Shade shade =
                            walkthrough.scene(next - 1, plain).shades().get(0);
                    assertThat(shade.vertices())
                            .isEqualTo(cuts.get(i).inequality().vertices());
                    assertThat(shade.edges()).isEqualTo(cuts.get(i).inequality().servedEdges());
                }
            }
            assertThat(allRounds(end)).doesNotContain(NOT_RETRACED, "null", "NaN", "%s", "99999");
        }
    }

    @Test
    void aPickedCutIsShownWithTheSolutionThatItWasSeparatedFrom() {
        SearchState end = run("market-town", Settings.textbook());
        NodeState last = end.node(end.nodes().size() - 1);
        List<Cut> cuts =
                end.nodes().stream().flatMap(node -> node.cutsAdded().stream()).toList();
        assertThat(cuts).isNotEmpty().allSatisfy(cut -> {
            Walkthrough walkthrough = SeparationWalkthroughs.of(end, last, new Selection.OfCut(cut))
                    .orElseThrow();
            EdgeValues z = walkthrough
                    .scene(walkthrough.size() - 1, MapScene.plain(end.instance(), "", List.of()))
                    .z();
            assertThat(((Inequality.Cutset) cut.inequality()).violation(z)).isCloseTo(cut.violation(), within(1e-9));
        });
        SearchState start = Replay.of(end.instance(), end.settings(), List.of());
        assertThat(Moments.everything(
                        SeparationWalkthroughs.of(start, start.current(), new Selection.OfCut(cuts.get(0)))
                                .orElseThrow(),
                        end.instance()))
                .contains("not been found yet");
    }

    @Test
    void aCutFromThePoolIsSaidToBeSoExactlyWhenItWasAddedBefore() {
        SearchState end = Runs.solve(
                TownGenerator.generate(4, 4, 7, 2), Settings.textbook().with(draft -> {
                    draft.nodeLimit = 7;
                    draft.heuristic = Settings.Heuristic.CONSTRUCTION;
                }));
        Set<Cut> earlier = new HashSet<>();
        Set<Boolean> seen = new HashSet<>();
        for (SearchState state : Moments.after(CutsAdded.class, end)) {
            List<Cut> cuts = ((CutsAdded) state.last().orElseThrow()).cuts();
            boolean pooled = earlier.contains(cuts.get(0));
            assertThat(String.join(" ", Moments.texts(now(state), 0, end.instance()))
                            .contains("pool"))
                    .isEqualTo(pooled);
            assertThat(new Narrator(state).now().title().contains("pool")).isEqualTo(pooled);
            earlier.addAll(cuts);
            seen.add(pooled);
        }
        assertThat(seen).hasSize(2);
    }

    /** On small towns local search leaves nothing to the flow and the MIP, so their rounds are put together here. */
    @Test
    void theFlowTheMipAndTheLearnerEachTellTheirOwnStory() {
        Instance town = Bundled.named("market-town");
        EdgeValues z = EdgeValues.of(town.edges().size(), edge -> 0.25);
        Boundary all = Boundary.of(
                town,
                IntStream.range(0, town.vertices().size())
                        .filter(vertex -> vertex != town.depot())
                        .boxed()
                        .toList());
        Inequality.Cutset row = Family.CAPACITY.on(all);
        Map.of(
                        Cut.Method.MAX_FLOW,
                        "A maximum flow of " + Notation.number(z.sum(all.edges()) + all.required()),
                        Cut.Method.MIP,
                        "− 2·%d = %s".formatted(all.vehicles(), Notation.number(-row.violation(z))),
                        Cut.Method.BY_HAND,
                        "You chose this set")
                .forEach((method, expected) -> {
                    SearchState state = Replay.of(
                            town,
                            Settings.textbook(),
                            List.of(
                                    new NodeStarted(0),
                                    new Relaxed(0, true, 0, Relaxation.of(z), null, null),
                                    new CutsAdded(
                                            0,
                                            List.of(new Cut(1, row, 0, method, row.violation(z))),
                                            method == Cut.Method.BY_HAND)));
                    assertThat(Moments.everything(now(state), town)).contains(expected);
                });
    }

    @Test
    void aSavedRunShowsTheSame() throws IOException, InputException {
        SearchState end = run("far-bank", Settings.textbook());
        Path file = Samples.temporary("dhrun");
        RunFiles.write(
                new SavedRun(
                        new Run(end.instance(), end.settings(), null, List.of(), end.events()),
                        MapLayout.values()[0].place(end.instance())),
                file);
        assertThat(allRounds(RunFiles.read(file).run().end())).isEqualTo(allRounds(end));
        assertThat(allRounds(RunFiles.read(Path.of("src/test/resources/formats/run-1.dhrun"))
                        .run()
                        .end()))
                .contains("component")
                .doesNotContain(NOT_RETRACED);
    }

    @Test
    void aThinnedRunSaysWhatWasNotKept() {
        SearchState end = Moments.thinned(run("market-town", Settings.exact()), 0);
        assertThat(allRounds(end)).contains("not kept");
        assertThat(Moments.everything(now(Moments.after(NodeSolved.class, end).get(0)), end.instance()))
                .contains("not kept");
    }

    @Test
    void whereAProofIsClaimedNoSetIsViolated() {
        Set<String> seen = new HashSet<>();
        for (long seed = 0; seed < 90; seed++) {
            Instance instance = RandomInstances.multigraph(seed, 12);
            Settings.ExactSeparation where = Settings.ExactSeparation.values()[(int) (seed % 3)];
            Settings settings = (seed % 2 == 0 ? Settings.textbook() : Settings.exact()).with(draft -> {
                draft.exactSeparation = where;
                draft.nodeLimit = 9;
                draft.heuristic = Settings.Heuristic.CONSTRUCTION;
            });
            for (SearchState state : Moments.after(NodeSolved.class, Runs.solve(instance, settings))) {
                NodeState node = state.current();
                Stream.of(LastSeparation.ofSolved(state, node), LastSeparation.ofOneIndexLp(state, node))
                        .flatMap(Optional::stream)
                        .forEach(end -> check(end, seen));
                SeparationWalkthroughs.of(state, node, null).ifPresent(walkthrough -> {
                    assertThat(walkthrough.comesToFront()).isFalse();
                    assertThat(Moments.everything(walkthrough, instance)).doesNotContain("null", "NaN");
                });
            }
        }
        assertThat(seen).contains("PROVEN", "HEURISTIC", "a cut was left");
    }

    @Test
    void aLargerInstanceClaimsNoProofWhereCuttingTailedOff() {
        int left = 0;
        for (int seed = 0; seed < 4; seed++) {
            Instance town = TownGenerator.generate(6, 5, 6, seed);
            SearchState end = Runs.solve(town, Settings.exact().with(draft -> {
                draft.heuristic = Settings.Heuristic.CONSTRUCTION;
                draft.routesFromColumns = false;
                draft.cutFirst = false;
                draft.nodeLimit = 3;
            }));
            Separation odd = new Separation(
                    Problem.of(town), Budget.unlimited(), Set.of(Family.ODD), Separation.Capacity.BY_MIP);
            for (NodeState node : end.nodes()) {
                LastSeparation last = LastSeparation.ofSolved(end, node).orElse(null);
                if (last != null
                        && last.end().reason() != SeparationEnd.Reason.PRUNED
                        && !odd.separate(last.lp().relaxation(), new CutPool(), 0)
                                .isEmpty()) {
                    assertThat(last.verdict()).doesNotContain("proven").contains("may be left");
                    left++;
                }
            }
        }
        assertThat(left).isPositive();
    }

    private static void check(LastSeparation end, Set<String> seen) {
        Instance instance = end.instance();
        for (Family family : Family.CUTSETS) {
            boolean violated = LongStream.range(0, 1L << instance.vertices().size())
                    .mapToObj(bits -> BitSet.valueOf(new long[] {bits}))
                    .filter(set -> !set.get(instance.depot()))
                    .anyMatch(set -> family.on(Boundary.of(instance, set))
                                    .violation(end.lp().relaxation().z())
                            > Cut.MIN_VIOLATION);
            assertThat(violated && end.certainty(family) == Certainty.PROVEN)
                    .as(instance.name())
                    .isFalse();
            seen.add(violated ? "a cut was left" : end.certainty(family).name());
        }
    }

    @Test
    void theProofForCapacityCutsListsTheTightestSets() {
        SearchState end = Runs.solve(Bundled.named("far-bank"), Settings.textbook());

        assertThat(Moments.everything(now(Moments.after(NodeSolved.class, end).get(0)), end.instance()))
                .contains("all 127 sets", "objective");
    }

    @Test
    void aCapacityBeyondTheMipsResolutionGivesNoProof() {
        for (long capacity : new long[] {SeparationMip.RESOLUTION, SeparationMip.RESOLUTION + 1}) {
            Instance triangle = RandomInstances.of(
                    3,
                    capacity,
                    RandomInstances.edge(1, 2, 3, 90_000),
                    RandomInstances.edge(2, 3, 4, 90_000),
                    RandomInstances.edge(1, 3, 5, 90_000));
            SearchState solved = Moments.after(
                            NodeSolved.class,
                            Runs.solve(
                                    triangle,
                                    Settings.textbook().with(draft -> draft.heuristic = Settings.Heuristic.NONE)))
                    .get(0);
            assertThat(new Narrator(solved).now().text())
                    .contains(
                            capacity > SeparationMip.RESOLUTION
                                    ? "too large for a proof"
                                    : "no violated odd or capacity cut is left");
        }
    }
}
