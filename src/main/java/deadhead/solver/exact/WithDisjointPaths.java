package deadhead.solver.exact;

import deadhead.solver.cuts.DisjointPathCuts;
import deadhead.solver.search.CutRound;
import deadhead.solver.search.NodeContext;
import deadhead.solver.tree.Node;
import deadhead.trace.Event.CutsAdded;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Relaxation;
import java.util.List;
import java.util.stream.Stream;

/** Adds disjoint-path cuts to the chapter's, for as long as they raise the bound. */
final class WithDisjointPaths implements CutRound {
    private static final double LEAST_GAIN = 0.005;
    private static final int POOR_ROUNDS = 6;

    private final CutRound chapter;
    private final DisjointPathCuts separation;
    private final Node node;
    private final NodeContext context;
    private final TailingOff rounds = new TailingOff(LEAST_GAIN, POOR_ROUNDS);

    WithDisjointPaths(CutRound chapter, DisjointPathCuts separation, Node node, NodeContext context) {
        this.chapter = chapter;
        this.separation = separation;
        this.node = node;
        this.context = context;
    }

    @Override
    public List<Cut> separate(Relaxation relaxation) {
        List<Cut> first = chapter.separate(relaxation);
        // The one-index LP is quick to solve again, so there the chapter's cuts run out first.
        boolean oneIndex = relaxation.columns().isEmpty();
        if (context.prunes(node) || (oneIndex && !first.isEmpty())) {
            return first;
        }
        rounds.note(relaxation.value(), context.cutoff().get().value());
        List<Cut> more =
                rounds.hasTailedOff() ? List.of() : separation.separate(relaxation.z(), context.pool(), node.id);
        if (!more.isEmpty()) {
            context.events().accept(new CutsAdded(node.id, more, false));
        }
        return Stream.concat(first.stream(), more.stream()).toList();
    }
}
