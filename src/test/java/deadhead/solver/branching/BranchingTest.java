package deadhead.solver.branching;

import static deadhead.testing.RandomInstances.edge;
import static org.assertj.core.api.Assertions.assertThat;

import deadhead.model.EdgeValues;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.solver.common.Workers;
import deadhead.solver.master.NodeLp;
import deadhead.solver.master.Subproblem;
import deadhead.solver.master.WarmStart;
import deadhead.solver.pricing.RouteSpace;
import deadhead.solver.pricing.WorkLimit;
import deadhead.solver.tree.Cutoff;
import deadhead.solver.tree.Node;
import deadhead.testing.Lps;
import deadhead.testing.RandomInstances;
import deadhead.trace.Event;
import deadhead.trace.Event.BoundsFixed;
import deadhead.trace.Event.CandidateTried;
import deadhead.trace.Settings;
import deadhead.trace.SettingsDraft;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Constraint;
import deadhead.trace.branching.Quantity;
import deadhead.trace.branching.Quantity.Rule;
import deadhead.trace.branching.Restrictions;
import deadhead.trace.branching.Shortlist;
import deadhead.trace.branching.Trial;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.relaxation.SeparationEnd;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

/** On the triangle 1 – 2 – 3, whose edges are all required, with made-up solutions and estimates. */
class BranchingTest {
    private final Problem problem =
            Problem.of(RandomInstances.of(3, 9, edge(1, 2, 1, 1), edge(2, 3, 1, 1), edge(3, 1, 1, 1)));
    private static final SeparationEnd NO_CUT = SeparationEnd.unsearched(SeparationEnd.Reason.TAILING_OFF);
    private final List<Event> events = new ArrayList<>();

    private Node node(double... z) {
        WarmStart start = WarmStart.cold(List.of(), List.of());
        Node node =
                new Node(0, 0, new Subproblem(Restrictions.NONE, RouteSpace.of(problem, Budget.unlimited(), 8), start));
        node.solved(new Relaxation(10, EdgeValues.of(z), List.of(), List.of(), List.of(), null, 0), start, NO_CUT);
        return node;
    }

    private Rules rules(Rule... on) {
        return Rules.of(problem, Set.of(on), 0.5);
    }

    private static Branching edgeBranching(int edge, double z) {
        return new Branching(new Quantity.Deadheading(edge), z, (int) z, (int) z + 1);
    }

    @Test
    void theEdgeRuleRanksFractionsByTheirDistanceFromAHalf() {
        assertThat(rules(Rule.EDGE).candidates(node(0.9, 1, 2.4)))
                .containsExactly(edgeBranching(2, 2.4), edgeBranching(0, 0.9));
    }

    @Test
    void anotherTargetFractionRanksThemAnew() {
        assertThat(Rules.of(problem, Set.of(Rule.EDGE), 0.8).candidates(node(0.9, 1, 2.4)))
                .containsExactly(edgeBranching(0, 0.9), edgeBranching(2, 2.4));
    }

    /** The set {2} has 0.5 + 0.5, which is whole. */
    @Test
    void theCutsetRuleSumsZOverTheBoundaryOfSetsWithoutTheDepot() {
        assertThat(rules(Rule.CUTSET).candidates(node(0.5, 0.5, 1)))
                .containsExactlyInAnyOrder(
                        new Branching(new Quantity.Cutset(List.of(1, 2)), 1.5, 1, 2),
                        new Branching(new Quantity.Cutset(List.of(2)), 1.5, 1, 2));
    }

    @Test
    void theDegreeRuleCutsOffAnOddDegreeAlthoughZIsWhole() {
        assertThat(rules(Rule.EDGE).candidates(node(1, 0, 0))).isEmpty();
        assertThat(rules(Rule.DEGREE).candidates(node(1, 0, 0)))
                .containsExactly(
                        new Branching(new Quantity.Degree(0), 3, 2, 4), new Branching(new Quantity.Degree(1), 3, 2, 4));
    }

    @Test
    void onlyTheFirstRuleWithACandidateIsUsed() {
        Rules both = rules(Rule.EDGE, Rule.DEGREE);

        assertThat(both.candidates(node(0.5, 0, 0)))
                .extracting(candidate -> candidate.quantity().rule())
                .containsExactly(Rule.DEGREE, Rule.DEGREE);
        assertThat(both.allCandidates(node(0.5, 0, 0))).hasSize(3);
    }

    /** The children of the three edges are estimated at 11 and 11, at 10 and 20, and at 11 and 12. */
    private Quantity strongChoice(Consumer<SettingsDraft> change) {
        double[][] estimates = {{11, 11}, {10, 20}, {11, 12}};
        ToDoubleFunction<Subproblem> estimate = child -> {
            Constraint branch = child.restrictions().branches().get(0);
            return estimates[branch.quantity().members().get(0)][branch.atLeast() ? 1 : 0];
        };
        Node node = node(0.5, 0.5, 0.5);
        Scoring scoring = new Scoring(Settings.textbook().with(change).branches(), 1e-6);
        Estimator estimator = Estimator.alike(estimate, scoring, new Workers(1, Budget.unlimited()));
        StrongBranching strong = new StrongBranching(Shortlist::firstOf, estimator, scoring, events::add);
        return strong.choose(node, strong.shortlist(rules(Rule.EDGE).candidates(node)))
                .quantity();
    }

    @Test
    void strongBranchingTakesTheLargestScore() {
        assertThat(strongChoice(draft -> {})).isEqualTo(new Quantity.Deadheading(1));
        assertThat(events)
                .extracting(event -> ((CandidateTried) event).trial().score())
                .containsExactly(11.0, 12.5, 11.25);
        assertThat(strongChoice(draft -> draft.alpha = 1)).isEqualTo(new Quantity.Deadheading(0));
    }

    @Test
    void theSimpleCriterionTakesTheLargestMinAndInATieTheLargestMax() {
        assertThat(strongChoice(draft -> draft.criterion = Settings.Criterion.MIN))
                .isEqualTo(new Quantity.Deadheading(2));
    }

    @Test
    void pseudoCostsGiveHalfThePlacesToWhatDidWellBefore() {
        List<Branching> ranked = List.of(edgeBranching(0, 0.5), edgeBranching(1, 0.4), edgeBranching(2, 0.1));
        PseudoCosts shortlist = new PseudoCosts(0.5);
        assertThat(shortlist.of(ranked, 2).candidates()).isEqualTo(ranked.subList(0, 2));

        shortlist.note(new Trial(ranked.get(2), 15, 16, 0, null), 10);

        assertThat(shortlist.of(ranked, 2).candidates()).containsExactly(ranked.get(2), ranked.get(0));
    }

    /** The triangle costs 3 with no deadheading. Under a cutoff of 3.5, no unit of z is affordable. */
    @Test
    void fixingClosesTheEdgesWhoseReducedCostExceedsTheGap() {
        Node node = node(0, 0, 0);

        new ReducedCostFixing(Lps.of(problem), List.of(1.0), depth -> WorkLimit.none(), events::add)
                .fix(solvedAgain(node), new Cutoff(3.5, problem.precision(), false));

        assertThat(node.subproblem.restrictions().fixings())
                .isNotEmpty()
                .allMatch(fixing -> fixing.limit() == 0 && fixing.reducedCost() > 0.5);
        assertThat(events).hasSize(1).hasOnlyElementsOfType(BoundsFixed.class);
    }

    private Node solvedAgain(Node node) {
        try (NodeLp lp = Lps.of(problem).open(node.subproblem)) {
            node.solved(
                    Lps.solve(lp, lp.columnGeneration(), node.bound, priced -> {})
                            .orElseThrow(),
                    lp.master().management.warmStart(),
                    NO_CUT);
        }
        return node;
    }
}
