package deadhead.trace;

import deadhead.model.Solution;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended.
 *
 * @param lowerBound no solution costs less; infinite when there is no solution at all
 * @param rootBound what the root proved, as far as it got
 * @param best checked routes, if any are known
 * @param cuts how many different cuts entered an LP
 * @param message why the run stopped early, is infeasible or ran out of digits; otherwise empty
 * @param seconds spent solving, without pauses
 */
public record Result(
        Status status,
        double lowerBound,
        double rootBound,
        @Nullable Solution best,
        int nodes,
        int columns,
        int cuts,
        String message,
        double seconds,
        Effort effort) {
    /** The four ways to end. */
    public enum Status {
        /** The best routes cost the lower bound. */
        OPTIMAL,
        /** The search ended by its own rule, with no routes as cheap as the bound. */
        BOUND,
        /** The search was stopped. */
        LIMIT,
        /** No routes fit the bounds on the fleet. */
        INFEASIBLE
    }
}
