package deadhead.solver.tree;

import static java.util.Objects.requireNonNull;

import deadhead.solver.master.Bound;
import deadhead.solver.master.Subproblem;
import deadhead.solver.master.WarmStart;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Event.Relaxed;
import deadhead.trace.Outcome;
import deadhead.trace.branching.Constraint;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.relaxation.SeparationEnd;
import deadhead.trace.relaxation.Stop;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A subproblem in the tree, and what is known of it. */
public final class Node {
    public final int id;
    public final Bound bound;
    /** It starts from the parent's master until this node is solved, and then from its own. */
    public Subproblem subproblem;

    private @Nullable Relaxation relaxation;
    private @Nullable SeparationEnd oneIndexEnd;
    private @Nullable SeparationEnd separationEnd;
    private final Map<Constraint, WarmStart> childStarts = new HashMap<>();

    public Node(int id, double bound, Subproblem subproblem) {
        this.id = id;
        this.bound = new Bound(bound);
        this.subproblem = subproblem;
    }

    /** The root's master will start with these cuts of the one-index LP. */
    public void cutFirst(List<Cut> binding, SeparationEnd end) {
        subproblem = subproblem.from(WarmStart.cold(subproblem.start().routes(), binding));
        oneIndexEnd = end;
    }

    /** The event for a master that has been solved. The first one also tells how the one-index LP ended. */
    public Relaxed relaxed(Relaxation solution, Stop stop) {
        Relaxed event = new Relaxed(id, false, bound.value(), solution, stop, oneIndexEnd);
        oneIndexEnd = null;
        return event;
    }

    public void solved(Relaxation solution, WarmStart end, SeparationEnd why) {
        separationEnd = why;
        relaxation = solution;
        subproblem = subproblem.from(end);
    }

    /** With the best routes of its pool, or with none if the pool has no solution under the cutoff. */
    public void solvedInIntegers(@Nullable Relaxation best, Cutoff cutoff) {
        separationEnd = null;
        if (best != null) {
            relaxation = best;
            bound.raiseTo(best.value());
        } else if (Double.isFinite(cutoff.value())) {
            bound.raiseTo(cutoff.value());
        } else {
            relaxation = null;
        }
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

    NodeSolved finished(Outcome outcome, Cutoff cutoff) {
        return relaxation == null
                ? new NodeSolved(id, outcome, Double.POSITIVE_INFINITY, cutoff.value(), null, null)
                : new NodeSolved(id, outcome, bound.value(), cutoff.value(), relaxation, separationEnd);
    }

    Subproblem child(Constraint branch) {
        return subproblem.and(branch).from(childStarts.getOrDefault(branch, subproblem.start()));
    }
}
