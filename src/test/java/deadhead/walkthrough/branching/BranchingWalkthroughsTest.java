package deadhead.walkthrough.branching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import deadhead.explain.Explanation;
import deadhead.explain.Formulation;
import deadhead.explain.Narrator;
import deadhead.explain.NoFixing;
import deadhead.explain.NodeTables;
import deadhead.explain.Notation;
import deadhead.explain.Ranking;
import deadhead.io.library.Bundled;
import deadhead.testing.Moments;
import deadhead.testing.Runs;
import deadhead.trace.Event.BoundsFixed;
import deadhead.trace.Event.Branched;
import deadhead.trace.Event.CandidateTried;
import deadhead.trace.Event.NodeOpened;
import deadhead.trace.Settings;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Fixing;
import deadhead.trace.branching.Trial;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import deadhead.walkthrough.frames.Walkthrough;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class BranchingWalkthroughsTest {
    private static SearchState run(String name, Settings settings) {
        return Runs.solve(Bundled.named(name), settings.with(draft -> {
            draft.nodeLimit = 15;
            draft.heuristic = Settings.Heuristic.CONSTRUCTION;
        }));
    }

    private static Walkthrough now(SearchState state) {
        return BranchingWalkthroughs.of(state, state.current()).orElseThrow();
    }

    @Test
    void theShortlistShownWhenANodeIsOpenedIsTheOneThatIsThenTried() {
        Set<String> reasons = new HashSet<>();
        for (Settings settings : List.of(
                Settings.textbook(),
                Settings.textbook().with(draft -> draft.targetFraction = 0.3),
                Settings.exact().with(draft -> {
                    draft.cutFamilies = Set.copyOf(Family.CUTSETS);
                    draft.candidates = 4;
                    draft.enumeration = false;
                }))) {
            SearchState end = run("hard-choices", settings);
            for (SearchState state : Moments.after(NodeOpened.class, end)) {
                NodeState node = state.current();
                Ranking shown = Ranking.at(node, state.settings());
                List<Branching> tried = end.node(node.id()).trials().stream()
                        .map(Trial::branching)
                        .toList();
                assertThat(tried).isEqualTo(shown.shortlisted().size() == 1 ? List.of() : shown.shortlisted());
                shown.shortlist()
                        .places()
                        .forEach(place -> reasons.add(place.reason().name()));
                reasons.add(shown.why().contains(" tie for ") ? "tie" : "");
            }
        }
        assertThat(reasons).contains("PSEUDO_COST", "UNTRIED", "tie");
    }

    @Test
    void aNodeAtWhichFixingBoundsNothingSaysWhatItWouldHaveTaken() {
        List<SearchState> branched = Moments.after(Branched.class, run("long-queue", Settings.textbook()));
        Walkthrough root = now(branched.get(0));
        Explanation caption = new Narrator(branched.get(0)).now();

        assertThat(caption.text()).contains("fixing bounded no edge", "z(13–14) is level with it");
        assertThat(root.explanation(root.size() - 1, caption).arithmetic())
                .containsExactly("it takes |ρₑ| > (545 − 514.38) / 3 ≈ 10.21");
        assertThat(branched)
                .allSatisfy(state -> assertThat(
                                NoFixing.at(state, state.current()).isPresent())
                        .isNotEqualTo(state.current().latest(BoundsFixed.class).isPresent()));
    }

    @Test
    void fixingsDualsAreNotMistakenForThoseOfPricing() {
        SearchState end = run("long-queue", Settings.textbook());
        Selection edge = new Selection.OfEdge(
                Runs.all(end, BoundsFixed.class).get(0).fixings().get(0).edge());

        assertThat(new Formulation(end, end.node(7)).fill(edge).lines())
                .contains("These are the duals of fixing. In pricing, w is 13.");
        assertThat(new Formulation(end, end.node(9)).fill(edge).lines())
                .isNotEmpty()
                .noneMatch(line -> line.contains("3.11"));
    }

    @Test
    void aTrialShowsItsScoreAndNoLaterOne() {
        for (Settings.Criterion criterion : Settings.Criterion.values()) {
            SearchState end = run("market-town", Settings.textbook().with(draft -> {
                draft.criterion = criterion;
                draft.fullStrongBranching = criterion == Settings.Criterion.MIN;
            }));
            Notation say = new Notation(end.instance());
            assertThat(Moments.after(CandidateTried.class, end)).isNotEmpty().allSatisfy(state -> {
                List<String> texts = Moments.texts(now(state), 0, end.instance());
                List<Trial> all = end.node(state.current().id()).trials();
                for (int i = 0; i < all.size(); i++) {
                    Trial trial = all.get(i);
                    int row = texts.indexOf(say.quantity(trial.branching().quantity()));
                    assertThat(texts.subList(row + 3, row + 6))
                            .isEqualTo(
                                    i < state.current().trials().size()
                                            ? List.of(
                                                    say.cost(trial.left()),
                                                    say.cost(trial.right()),
                                                    say.cost(trial.score()))
                                            : List.of("", "", ""));
                }
            });
        }
    }

    @Test
    void whereTheCutsDualsDifferBothPricesAreWorkedOut() {
        SearchState fixed = Moments.after(
                        BoundsFixed.class, Runs.solve(Bundled.named("market-town"), Settings.textbook()))
                .get(0);
        assertThat(Moments.everything(now(fixed), fixed.instance()))
                .contains(
                        "pricing: ρ = c − Σβ − w = 11 − 7 − 4 = 0",
                        "fixing: ρ = c − Σβ − w = 11 − 4 − 0 = 7",
                        "β differ between the two");
    }

    @Test
    void theReducedCostsOfFixingAddUpAndHeadTheEdgesTable() {
        Pattern sum = Pattern.compile("fixing: ρ = c − Σβ − w = ([\\d.]+) − ([\\d.]+) − ([\\d.]+) [=≈] (−?[\\d.]+)");
        SearchState end = Runs.solve(Bundled.named("market-town"), Settings.textbook());
        assertThat(Moments.after(BoundsFixed.class, end)).isNotEmpty().allSatisfy(state -> {
            List<Fixing> fixings = ((BoundsFixed) state.last().orElseThrow()).fixings();
            assertThat(sum.matcher(Moments.everything(now(state), end.instance()))
                            .results())
                    .hasSameSizeAs(fixings)
                    .allSatisfy(
                            terms -> assertThat(value(terms.group(1)) - value(terms.group(2)) - value(terms.group(3)))
                                    .isCloseTo(value(terms.group(4)), within(0.016)));
        });
        for (SearchState kept : List.of(end, Moments.thinned(end, 0))) {
            for (SearchState state : Moments.after(BoundsFixed.class, kept)) {
                List<Fixing> fixings = ((BoundsFixed) state.last().orElseThrow()).fixings();
                assertThat(new NodeTables(state, state.current()).edges().rows().subList(0, fixings.size()))
                        .extracting(line -> line.cells().get(6).value())
                        .containsExactlyInAnyOrderElementsOf(
                                fixings.stream().map(Fixing::reducedCost).toList());
            }
        }
    }

    @Test
    void everyFrameCanBeShownHoweverMuchWasThinnedAway() {
        for (Settings settings : List.of(
                Settings.textbook().with(draft -> draft.strongBranching = false),
                Settings.exact().with(draft -> draft.cutFamilies = Set.of()))) {
            SearchState end = run("market-town", settings);
            for (long budget : new long[] {0, 200_000, Long.MAX_VALUE}) {
                assertThat(Moments.after(Branched.class, Moments.thinned(end, budget)))
                        .isNotEmpty()
                        .allSatisfy(state -> assertThat(Moments.everything(now(state), end.instance()))
                                .contains("chosen")
                                .doesNotContain("null", "NaN", "%s"));
            }
        }
    }

    private static double value(String text) {
        return Double.parseDouble(text.replace('−', '-'));
    }
}
