package deadhead.solver.exact;

import deadhead.model.Route;
import deadhead.solver.master.WarmStart;
import deadhead.solver.pricing.RouteSpace;
import deadhead.solver.search.NodeContext;
import deadhead.solver.search.NodeSolver;
import deadhead.solver.search.Outcomes;
import deadhead.solver.tree.Node;
import deadhead.trace.Event.MemoryGrown;
import deadhead.trace.Outcome;
import java.util.List;

/** When nothing is left to branch on and a route still serves an edge twice, grows the ng-sets and solves again. */
record DynamicNgSets(NodeSolver solver, Outcomes outcomes, NodeContext context) implements NodeSolver {
    @Override
    public void solve(Node node) {
        solver.solve(node);
        while (outcomes.of(node, context.cutoff().get()) == Outcome.INTEGER_Z) {
            List<Route> cyclic = node.relaxation().cyclic();
            if (cyclic.isEmpty()) {
                throw new IllegalStateException("node " + node.id + " has neither a branching nor a solution");
            }
            RouteSpace space = node.subproblem.space().forbidding(cyclic);
            WarmStart end = node.subproblem.start();
            node.startAgain(node.subproblem
                    .over(space)
                    .from(WarmStart.cold(
                            end.routes().stream().filter(space::allows).toList(), end.cuts())));
            context.events().accept(new MemoryGrown(node.id, cyclic.get(0)));
            solver.solve(node);
        }
    }
}
