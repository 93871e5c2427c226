package deadhead.trace;

import org.jspecify.annotations.Nullable;

/**
 * Seconds spent on each kind of work. They are summed over the threads, so together they can exceed the run's time.
 *
 * @param counts null in a run that did not record them
 */
public record Effort(
        double lp,
        double pricing,
        double separation,
        double heuristics,
        @Nullable Counts counts) {
    /** Work that does not depend on the clock, strong branching's and fixing's included. */
    public record Counts(long lps, long pricings, long labels) {}
}
