package deadhead.solver.branching;

import deadhead.model.Instance;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Quantity;
import deadhead.trace.branching.Restrictions;
import deadhead.trace.relaxation.Relaxation;
import java.util.List;

/** Finds quantities of one kind whose value in a node's solution no real routes can have. */
public interface BranchingRule {
    List<Branching> candidates(Relaxation relaxation, Restrictions restrictions);

    /**
     * Surplus z can meet the upper branch of a sum without changing any route, and so make another sum fractional for
     * ever. Across a free edge it would cost nothing, and elsewhere a path branches on one sum at most three times.
     */
    static boolean isWorthBranching(Quantity.Robust sum, Instance instance, Restrictions restrictions) {
        return sum.summedEdges(instance).stream()
                        .allMatch(edge -> instance.edge(edge).cost() > 0)
                && restrictions.branches().stream()
                                .filter(branch -> branch.quantity().equals(sum))
                                .count()
                        < 3;
    }
}
