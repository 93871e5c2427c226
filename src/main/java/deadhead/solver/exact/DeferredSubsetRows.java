package deadhead.solver.exact;

import deadhead.solver.common.Problem;
import deadhead.solver.search.NodeAtWork;
import deadhead.trace.Event;
import deadhead.trace.relaxation.Relaxation;
import java.util.function.Predicate;

/**
 * Tells whether subset-row cuts pay yet. Along long routes they need long memories, which slow pricing. So there they wait
 * until branching has stalled: no degree is left, or the node's own branch has gained little.
 */
final class DeferredSubsetRows implements Predicate<Relaxation> {
    /** The part of the gap that a branch must close. */
    private static final double STALLED = 0.2;

    private final Problem problem;
    private final double stalledBelow;

    DeferredSubsetRows(Problem problem, NodeAtWork work) {
        this.problem = problem;
        double inherited = work.node().bound.value();
        double gap =
                problem.precision().largestBelow(work.context().cutoff().get().value()) - inherited;
        stalledBelow = work.node().id == Event.ROOT
                ? Double.NEGATIVE_INFINITY
                : inherited + STALLED * Math.min(gap, 0.02 * inherited);
    }

    @Override
    public boolean test(Relaxation lp) {
        return CutTailingOff.hasShortRoutes(problem)
                || !CutTailingOff.hasUnevenDegree(problem.instance(), lp)
                || lp.value() < stalledBelow;
    }
}
