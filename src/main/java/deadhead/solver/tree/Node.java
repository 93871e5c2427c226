package deadhead.solver.tree;

import static java.util.Objects.requireNonNull;

import deadhead.solver.master.Bound;
import deadhead.solver.master.Subproblem;
import deadhead.solver.master.WarmStart;
import deadhead.trace.branching.Constraint;
import deadhead.trace.relaxation.Relaxation;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A subproblem in the tree, and what is known of it. */
public final class Node {
    public final int id;
    public final Bound bound;
    /** It starts from the parent's master until this node is solved, and then from its own. */
    public Subproblem subproblem;

    private @Nullable Relaxation relaxation;
    private final Map<Constraint, WarmStart> childStarts = new HashMap<>();

    public Node(int id, double bound, Subproblem subproblem) {
        this.id = id;
        this.bound = new Bound(bound);
        this.subproblem = subproblem;
    }

    public void solved(Relaxation solution, WarmStart end) {
        relaxation = solution;
        subproblem = subproblem.from(end);
    }

    /** Forgets the solution, for an LP that is about to change. */
    public void startAgain(Subproblem changed) {
        relaxation = null;
        subproblem = changed;
    }

    /** After solving, false means that the LP is infeasible. */
    public boolean hasSolution() {
        return relaxation != null;
    }

    public Relaxation relaxation() {
        return requireNonNull(relaxation, "the node has no solution");
    }

    /** For a child whose master strong branching has already taken further than this node's. */
    public void startChildFrom(Constraint branch, WarmStart start) {
        childStarts.put(branch, start);
    }

    Subproblem child(Constraint branch) {
        return subproblem.and(branch).from(childStarts.getOrDefault(branch, subproblem.start()));
    }
}
