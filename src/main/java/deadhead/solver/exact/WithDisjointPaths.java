package deadhead.solver.exact;

import deadhead.solver.cuts.DisjointPathCuts;
import deadhead.solver.search.CutGenerator;
import deadhead.solver.search.NodeContext;
import deadhead.solver.tree.Node;
import deadhead.trace.Event.CutsAdded;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.relaxation.Relaxation;
import java.util.List;

/** Adds disjoint-path cuts to the chapter's, for as long as they raise the bound. */
final class WithDisjointPaths implements CutGenerator {
    private static final double LEAST_GAIN = 0.005;
    private static final int POOR_ROUNDS = 6;

    private final CutGenerator chapter;
    private final DisjointPathCuts separation;
    private final Node node;
    private final NodeContext context;
    private final TailingOff rounds = new TailingOff(LEAST_GAIN, POOR_ROUNDS);

    WithDisjointPaths(CutGenerator chapter, DisjointPathCuts separation, Node node, NodeContext context) {
        this.chapter = chapter;
        this.separation = separation;
        this.node = node;
        this.context = context;
    }

    @Override
    public Separated separate(Relaxation lp) {
        Separated first = chapter.separate(lp);
        // The one-index LP is quick to solve again, so there the chapter's cuts run out first.
        boolean oneIndex = lp.columns().isEmpty();
        if (context.prunes(node) || (oneIndex && !first.cuts().isEmpty())) {
            return first;
        }
        rounds.note(lp.value(), context.cutoff().get().value());
        if (rounds.hasTailedOff()) {
            return first;
        }
        List<Cut> more = separation.separate(lp, context.pool(), node.id);
        if (!more.isEmpty()) {
            context.events().accept(new CutsAdded(node.id, more, false));
        }
        return first.and(List.of(Family.DISJOINT_PATH), more);
    }
}
