package deadhead.trace.state;

import java.util.OptionalDouble;

/**
 * Where the optimum is known to lie.
 *
 * @param lower no solution costs less
 * @param cutoff nodes are pruned here; it can lie under {@code best}, and then no routes stand behind it
 * @param best the cost of the best routes; infinite when there are none
 */
public record Bounds(double lower, double cutoff, double best) {
    /** The part of the best routes' cost that might still be saved. */
    public OptionalDouble gap() {
        return Double.isInfinite(best)
                ? OptionalDouble.empty()
                : OptionalDouble.of(best == 0 ? 0 : Math.max(0, best - lower) / best);
    }
}
