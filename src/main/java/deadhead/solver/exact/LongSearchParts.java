package deadhead.solver.exact;

import deadhead.solver.search.CutRound;
import deadhead.trace.Event;
import java.util.List;
import deadhead.solver.tree.Node;
import deadhead.trace.branching.Quantity.Rule;

import deadhead.solver.branching.Promise;
import deadhead.solver.branching.Shortlist;

import deadhead.solver.branching.StrongBranching;

import java.util.Arrays;
import deadhead.model.EdgeValues;
import deadhead.solver.branching.Estimator;
import deadhead.solver.search.NodeContext;
import deadhead.solver.master.NodeLp;
import deadhead.trace.relaxation.Relaxation;
import deadhead.solver.search.Resources;
import deadhead.solver.branching.Scoring;
import deadhead.solver.tree.Tree;

/** What pays only when a search takes seconds or more, and so is kept from small instances. */
final class LongSearchParts extends ShortcutParts {
    /** The part of a node's gap that column generation may leave open. */
    private static final double SHORTFALL = 0.1;

    /** The parts of the gap that a round of cuts must close. */
    private static final double GAIN_AT_THE_ROOT = 0.06;

    private static final double GAIN_BELOW = 0.25;
    private static final int SERVICES_OF_A_SHORT_ROUTE = 8;

    LongSearchParts(Resources run) {
        super(run); 
    }

    @Override
    protected NodeLp.Factory lps() {
        return new NodeLp.Factory(problem, run.budget(), 0, true);
    }

    @Override
    protected Estimator estimator(Scoring scoring) {
        return settings.branches().full()
                ? super.estimator(scoring)
                : new PhasedEstimator(lps(), scoring, run.incumbent()::cutoff, run.workers());
    }

    @Override
    double shortfall() {
        return Math.max(SHORTFALL, super.shortfall());
    }

    /** A round of cuts takes about as long as a node, so it must do about as much as a branch on a degree. */
    @Override
    CutRound allCuts(Node node, NodeLp lp, NodeContext context) {
        CutRound round = super.allCuts(node, lp, context);
        TailingOff rounds = node.id == Event.ROOT
                ? new TailingOff(GAIN_AT_THE_ROOT, hasShortRoutes() ? 4 : 2)
                : new TailingOff(GAIN_BELOW, 1);
        return relaxation -> {
            rounds.note(relaxation.value(), context.cutoff().get().value());
            return rounds.hasTailedOff() && canBranchOnADegree(relaxation) ? List.of() : round.separate(relaxation);
        };
    }

    /** Along long routes they need long memories, which slow pricing more than the bound is worth. */
    @Override
    boolean subsetRowsPay(Relaxation relaxation) {
        return hasShortRoutes() || !canBranchOnADegree(relaxation);
    }

    private boolean hasShortRoutes() {
        return problem.required().size() <= SERVICES_OF_A_SHORT_ROUTE * problem.fleet().min();
    }

    private boolean canBranchOnADegree(Relaxation relaxation) {
        return settings.branches().rules().contains(Rule.DEGREE)
                && Arrays.stream(relaxation.degrees(problem.instance())).anyMatch(degree -> EdgeValues.isFractional(degree / 2));
    }

    @Override
    protected NodeContext context(Tree tree) {
        NodeContext plain = super.context(tree);
        if (!keepsImprovingTheBestRoutes() || !settings.heuristics().fromColumns()) {
            return plain;
        }
        LongAnnealing listener = new LongAnnealing(problem, heuristics, run.incumbent(), tree::inProgress);
        return new NodeContext(plain.pool(), plain.cutoff(), plain.events().andThen(listener));
    }

    @Override
    protected Shortlist shortlist() {
        return settings.branches().full() ? super.shortlist() : Promise.shortlist(problem.instance());
    }
}
