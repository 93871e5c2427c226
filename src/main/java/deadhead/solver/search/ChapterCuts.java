package deadhead.solver.search;

import deadhead.model.Boundary;
import deadhead.model.Instance;
import deadhead.solver.common.Monitor;
import deadhead.solver.cuts.Separation;
import deadhead.solver.tree.Node;
import deadhead.trace.Choice;
import deadhead.trace.Event.CutsAdded;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality;
import deadhead.trace.relaxation.Relaxation;
import java.util.List;
import java.util.Optional;

/** A round of the chapter's cuts, or the learner's cut in its place. A node that is pruned anyway gets none. */
record ChapterCuts(Instance instance, Node node, Separation separation, Monitor learner, NodeContext context)
        implements CutRound {
    @Override
    public List<Cut> separate(Relaxation relaxation) {
        Optional<Choice.AddCut> chosen = learner.choice(Choice.AddCut.class);
        if (context.prunes(node)) {
            return List.of();
        }
        List<Cut> cuts = chosen.map(choice -> List.of(cut(choice, relaxation)))
                .orElseGet(() -> separation.separate(relaxation.z(), context.pool(), node.id));
        if (!cuts.isEmpty()) {
            context.events().accept(new CutsAdded(node.id, cuts, chosen.isPresent()));
        }
        return cuts;
    }

    private Cut cut(Choice.AddCut choice, Relaxation relaxation) {
        Inequality row = choice.family().on(Boundary.of(instance, choice.vertices()));
        return context.pool().register(row, row.lhs(relaxation), node.id, Cut.Method.BY_HAND);
    }
}
