package deadhead.solver.exact;

import deadhead.model.EdgeValues;
import deadhead.solver.branching.Estimator;
import deadhead.solver.branching.Promise;
import deadhead.solver.branching.Shortlist;
import deadhead.solver.master.NodeLp;
import deadhead.solver.search.CutRound;
import deadhead.solver.search.NodeContext;
import deadhead.solver.search.Resources;
import deadhead.solver.tree.Node;
import deadhead.solver.tree.Tree;
import deadhead.trace.Event;
import deadhead.trace.Settings;
import deadhead.trace.branching.Quantity.Rule;
import deadhead.trace.relaxation.Relaxation;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** What pays only when a search takes seconds or more, and so is kept from small instances. */
final class LongSearchParts extends ShortcutParts {
    /** The part of a node's gap that column generation may leave open. */
    private static final double SHORTFALL = 0.1;

    /** The parts of the gap that a round of cuts must close. */
    private static final double GAIN_AT_THE_ROOT = 0.06;

    private static final double GAIN_BELOW = 0.25;

    /** The same for a branch. */
    private static final double STALLED = 0.2;

    private static final int SERVICES_OF_A_SHORT_ROUTE = 8;

    private final PhasedEstimator phased;

    LongSearchParts(Resources run) {
        super(run);
        phased = new PhasedEstimator(
                new Phasing(lps(), scoring(), run.workers()), run.incumbent()::cutoff, run.workers());
    }

    @Override
    protected NodeLp.Factory lps() {
        return new NodeLp.Factory(problem, run.budget(), stabilisation(), true);
    }

    @Override
    protected Estimator estimator() {
        return settings.branches().full() ? super.estimator() : phased;
    }

    /** The node that now heads the queue is likely to be opened soon. */
    @Override
    void fillIdleTime(Tree tree) {
        Settings.Branches branches = settings.branches();
        if (branches.strong() && !branches.full() && !tree.queue.isEmpty() && !phased.isAheadOf(tree.queue.first())) {
            Node next = tree.queue.first();
            phased.startAhead(next, shortlist().of(outcomes.rules().candidates(next), branches.candidates()));
        }
    }

    @Override
    double shortfall() {
        return Math.max(SHORTFALL, super.shortfall());
    }

    /**
     * A round of cuts takes about as long as a node, so it must do about as much as a branch on a degree.
     */
    @Override
    CutRound allCuts(Node node, NodeLp lp, NodeContext context) {
        CutRound all = super.allCuts(node, lp, context);

        TailingOff rounds = node.id == Event.ROOT
                ? new TailingOff(GAIN_AT_THE_ROOT, hasShortRoutes() ? 4 : 2)
                : new TailingOff(GAIN_BELOW, 1);
        return relaxation -> {
            rounds.note(relaxation.value(), context.cutoff().get().value());
            return rounds.hasTailedOff() && canBranchOnADegree(relaxation) ? List.of() : all.separate(relaxation);
        };
    }

    /**
     * Along long routes they need long memories, which slow pricing. So there they wait until branching has stalled: no
     * degree is left, or the node's own branch gained little.
     */
    @Override
    Predicate<Relaxation> subsetRowsPay(Node node, NodeContext context) {
        double inherited = node.bound.value();
        double gap = problem.precision().largestBelow(context.cutoff().get().value()) - inherited;
        return relaxation -> hasShortRoutes()
                || !canBranchOnADegree(relaxation)
                || (node.id != Event.ROOT
                        && relaxation.value() - inherited < STALLED * Math.min(gap, 0.02 * inherited));
    }

    private boolean hasShortRoutes() {
        return problem.required().size()
                <= SERVICES_OF_A_SHORT_ROUTE * problem.fleet().min();
    }

    private boolean canBranchOnADegree(Relaxation relaxation) {
        return settings.branches().rules().contains(Rule.DEGREE)
                && Arrays.stream(relaxation.degrees(problem.instance()))
                        .anyMatch(degree -> EdgeValues.isFractional(degree / 2));
    }

    @Override
    protected NodeContext context(Tree tree) {
        NodeContext plain = super.context(tree);
        if (!keepsImprovingTheBestRoutes() || !settings.heuristics().fromColumns()) {
            return plain;
        }
        LongAnnealing listener = new LongAnnealing(problem, heuristics, run.incumbent(), tree::lowerBound);
        tree.addListener(listener);
        return new NodeContext(plain.pool(), plain.cutoff(), plain.events().andThen(listener));
    }

    @Override
    protected Shortlist shortlist() {
        return settings.branches().full() ? super.shortlist() : Promise.shortlist(problem.instance());
    }
}
