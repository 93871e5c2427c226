package deadhead.trace;

import deadhead.trace.Event.BoundsFixed;
import deadhead.trace.Event.NodeOpened;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Event.Priced;
import deadhead.trace.Event.Relaxed;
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
        if (event instanceof Priced priced
                && priced.detail() != null
                && !afford(priced.detail().master(), budget / 2)) {
            return new Priced(
                    priced.node(), priced.value(), priced.artificial(), priced.lagrangian(), priced.added(), null);
        }
        if (event instanceof Relaxed relaxed && !afford(relaxed.relaxation(), budget / 2)) {
            return new Relaxed(relaxed.node(), relaxed.oneIndex(), relaxed.bound(), null);
        }
        if (event instanceof NodeSolved solved && !afford(solved.relaxation(), budget)) {
            return new NodeSolved(solved.node(), solved.outcome(), solved.bound(), solved.cutoff(), null);
        }
        if (event instanceof BoundsFixed fixed && !afford(fixed.relaxation(), budget)) {
            return new BoundsFixed(fixed.node(), fixed.value(), fixed.cutoff(), fixed.fixings(), null);
        }
        if (event instanceof NodeOpened opened) {
            spent += 64L * opened.candidates().size();
            return spent < budget ? event : new NodeOpened(opened.node(), opened.byHand(), List.of());
        }
        return event;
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
