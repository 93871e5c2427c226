package deadhead.trace;

import deadhead.trace.Event.BoundsFixed;
import deadhead.trace.Event.Enumerated;
import deadhead.trace.Event.NodeOpened;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Event.Priced;
import deadhead.trace.Event.Relaxed;
import deadhead.trace.relaxation.Relaxation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a log within a budget of memory. Iterations and cut rounds lose their LP solutions when half of it is spent,
 * and nodes lose theirs when all is. The tree and its bounds always stay, and what is logged never changes afterwards.
 */
public final class Thinning {
    private final long budget;
    private long spent;

    public Thinning(long budget) {
        this.budget = budget;
    }

    /** A quarter of the heap, and no more than makes a file of reasonable size. */
    public static Thinning forThisHeap() {
        return new Thinning(Math.min(Runtime.getRuntime().maxMemory() / 4, 256L << 20));
    }

    /** The event as it is to be logged. */
    public Event apply(Event event) {
        return switch (event.type()) {
            case PRICED -> thin((Priced) event);
            case RELAXED -> thin((Relaxed) event);
            case NODE_SOLVED -> thin((NodeSolved) event);
            case BOUNDS_FIXED -> thin((BoundsFixed) event);
            case NODE_OPENED -> thin((NodeOpened) event);
            case ENUMERATED -> thin((Enumerated) event);
            case POOL_SOLVED, DIVED, DUAL_ASCENDED -> event;
            case ROUTES_FOUND, NODE_STARTED, CUTS_ADDED, MEMORY_GROWN, TRANSITIONS_DROPPED -> event;
            case CANDIDATE_TRIED, BRANCHED, NODES_PRUNED, REPLIED, FINISHED -> event;
        };
    }

    private Event thin(Priced e) {
        return e.detail() == null || e.byHand() || afford(e.detail().master(), budget / 2)
                ? e
                : e.with(null, e.reply());
    }

    private Event thin(Relaxed e) {
        return afford(e.relaxation(), budget / 2)
                ? e
                : new Relaxed(e.node(), e.oneIndex(), e.bound(), null, e.stop(), e.oneIndexEnd());
    }

    private Event thin(NodeSolved e) {
        return afford(e.relaxation(), budget)
                ? e
                : new NodeSolved(e.node(), e.outcome(), e.bound(), e.cutoff(), null, e.separationEnd());
    }

    private Event thin(BoundsFixed e) {
        return afford(e.relaxation(), budget) ? e : new BoundsFixed(e.node(), e.value(), e.cutoff(), e.fixings(), null);
    }

    private Event thin(Enumerated e) {
        return spent < budget / 2 ? e : new Enumerated(e.node(), e.proven(), e.cutoff(), e.pool(), e.before(), null);
    }

    private Event thin(NodeOpened e) {
        spent += 64L * e.candidates().size();
        return spent < budget ? e : new NodeOpened(e.node(), e.byHand(), List.of(), null);
    }

    private boolean afford(@Nullable Relaxation relaxation, long limit) {
        if (relaxation == null || spent >= limit) {
            return false;
        }
        // Routes are shared between events; this counts as if a tenth of them were new.
        long routes = relaxation.columns().stream()
                .mapToLong(route -> 8 + 3L * route.steps().size())
                .sum();
        spent += 56L * relaxation.z().size()
                + 32L * (relaxation.used().size() + relaxation.cuts().size())
                + routes;
        return true;
    }
}
