package deadhead.solver.search;

import static java.util.Objects.requireNonNull;

import deadhead.solver.master.Bound;
import deadhead.solver.master.WarmStart;
import deadhead.solver.pricing.RouteSpace;
import deadhead.trace.Constraint;
import deadhead.trace.Relaxation;
import deadhead.trace.Restrictions;
import org.jspecify.annotations.Nullable;

/** A subproblem: the instance under some restrictions, and what is known of it. */
final class Node {
    final int id;
    final Bound bound;
    Restrictions restrictions;
    RouteSpace space;

    /** The parent's until this node is solved, then its own. */
    WarmStart start;

    /** The gap under which transitions were last dropped, here or above. */
    double gapAtDrop = Double.POSITIVE_INFINITY;

    private @Nullable Relaxation relaxation;

    Node(int id, Bound bound, Restrictions restrictions, RouteSpace space, WarmStart start) {
        this.id = id;
        this.bound = bound;
        this.restrictions = restrictions;
        this.space = space;
        this.start = start;
    }

    Node child(int childId, Constraint branch) {
        Node child = new Node(childId, new Bound(bound.value()), restrictions.and(branch), space, start);
        child.gapAtDrop = gapAtDrop;
        return child;
    }

    void solved(Relaxation solution, WarmStart end) {
        relaxation = solution;
        start = end;
    }

    Relaxation relaxation() {
        return requireNonNull(relaxation, "the node is not solved");
    }
}
