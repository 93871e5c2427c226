package deadhead.solver.exact;

import static java.util.Objects.requireNonNull;

import deadhead.solver.master.NodeLp;
import deadhead.solver.pricing.RouteSpace;
import deadhead.solver.search.CutGenerator;
import deadhead.solver.search.NodeContext;
import deadhead.solver.tree.Cutoff;
import deadhead.solver.tree.Node;
import deadhead.trace.Event.TransitionsDropped;
import deadhead.trace.relaxation.Relaxation;

/** Like (VI.5), for a transition: before each round of cuts, drops those whose routes cost more than the gap leaves. */
record ArcElimination(CutGenerator cuts, Node node, NodeLp lp, NodeContext context) implements CutGenerator {
    /** Transitions are looked at again when the gap has shrunk to this part of what it was. */
    private static final double SHRUNK = 0.75;

    @Override
    public Separated separate(Relaxation relaxation) {
        lp.proven().ifPresent(proven -> drop(relaxation, proven));
        Separated round = cuts.separate(relaxation);
        RouteSpace space = node.subproblem.space();
        if (!round.cuts().isEmpty() && !space.equals(lp.pricing().space())) {
            lp.pricing().narrowTo(space);
            lp.master().management.barAllBut(space::allows);
        }
        return round;
    }

    private void drop(Relaxation relaxation, double proven) {
        Cutoff cutoff = context.cutoff().get();
        RouteSpace before = node.subproblem.space();
        double gap = cutoff.precision().largestBelow(cutoff.value()) - proven;
        if (!context.prunes(node) && gap < SHRUNK * before.gapAtDrop()) {
            RouteSpace after = lp.pricing().below(cutoff.value(), gap, requireNonNull(relaxation.duals()));
            node.subproblem = node.subproblem.over(after);
            if (after.transitions() < before.transitions()) {
                context.events()
                        .accept(new TransitionsDropped(
                                node.id,
                                relaxation.value(),
                                cutoff.value(),
                                before.transitions(),
                                after.transitions()));
            }
        }
    }
}
