package deadhead.solver.search;

import deadhead.model.Boundary;
import deadhead.model.Instance;
import deadhead.solver.common.Monitor;
import deadhead.solver.cuts.CutSearch;
import deadhead.solver.cuts.Proposal;
import deadhead.solver.tree.Node;
import deadhead.trace.Choice;
import deadhead.trace.Event.CutsAdded;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.relaxation.SeparationEnd;
import java.util.List;
import java.util.Optional;

/** A round of the chapter's cuts on z, or the learner's cut in its place. A node that is pruned anyway gets none. */
public record RobustCuts(Instance instance, Node node, CutSearch separation, Monitor learner, NodeContext context)
        implements CutGenerator {

    @Override
    public Separated separate(Relaxation lp) {
        Optional<Choice.AddCut> chosen = learner.choice(Choice.AddCut.class);
        if (context.prunes(node)) {
            return Separated.nothing(SeparationEnd.Reason.PRUNED);
        }
        List<Cut> byHand = chosen.map(choice -> admit(choice, lp)).orElse(List.of());
        List<Cut> cuts = byHand.isEmpty() ? separation.separate(lp, context.pool(), node.id) : byHand;
        if (!cuts.isEmpty()) {
            context.events().accept(new CutsAdded(node.id, cuts, !byHand.isEmpty()));
        }
        return new Separated(cuts, separation.ifNoneIsFound());
    }

    private List<Cut> admit(Choice.AddCut choice, Relaxation lp) {
        Inequality row = choice.family().on(Boundary.of(instance, choice.vertices()));
        return context.pool().admit(List.of(new Proposal(row, Cut.Method.BY_HAND)), lp, Cut.MIN_VIOLATION, 1, node.id);
    }
}
