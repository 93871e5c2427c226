package deadhead.solver.search;

import deadhead.model.Route;
import deadhead.model.Solution;
import deadhead.solver.branching.ReducedCostFixing;
import deadhead.solver.tree.Incumbent;
import deadhead.solver.tree.Node;
import deadhead.solver.tree.Tree;
import deadhead.trace.Event;
import deadhead.trace.Outcome;
import java.util.List;
import java.util.function.Function;

/**
 * The branch-and-bound of section VI.1. Start reading here; {@link Parts} says which parts it is given.
 *
 * @param straighten turns the routes of an integer node into a solution
 */
public record Search(
        Tree tree,
        Incumbent incumbent,
        NodeSolver solver,
        Outcomes outcomes,
        ReducedCostFixing fixing,
        Brancher brancher,
        boolean stoppingRule,
        Function<List<Route>, Solution> straighten) {

    public void run() {
        solve(tree.liveNode(Event.ROOT));
        while (!tree.queue.isEmpty() && !stoppingRuleHolds(tree.queue.lowestBound())) {
            Node node = brancher.nextNode();
            if (stoppingRuleHolds(node.bound.value())) { // only when the order is not best-first
                tree.pruneByStoppingRule(List.of(node), incumbent.cutoff());
                continue;
            }
            brancher.open(node);
            fixing.fix(node, incumbent.cutoff()); // VI.2(b)
            for (Node child : brancher.branch(node)) { // VI.1(a), VI.2(a)
                solve(child);
            }
        }
        tree.pruneByStoppingRule(tree.queue.above(this::stoppingRuleHolds), incumbent.cutoff());
    }

    private void solve(Node node) {
        tree.start(node);
        solver.solve(node);
        Outcome outcome = outcomes.of(node, incumbent.cutoff());
        switch (outcome) {
            case OPEN -> tree.queue.add(node);
            case INTEGER_ROUTES -> incumbent.accept(straighten.apply(outcomes.routes(node)), node);
            case INTEGER_Z -> incumbent.lowerCutoffTo(node);
            case PRUNED, INFEASIBLE -> {}
        }
        tree.finish(node, outcome, incumbent.cutoff());
        tree.prune(tree.queue.above(incumbent.cutoff()::prunes), incumbent.cutoff());
    }

    /** Costs are whole numbers, so a bound that is less than one unit under the cutoff leaves no room at all. */
    private boolean stoppingRuleHolds(double bound) {
        return stoppingRule && incumbent.cutoff().leavesNoRoom(bound);
    }
}
