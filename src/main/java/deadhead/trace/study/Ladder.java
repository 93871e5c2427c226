package deadhead.trace.study;

import deadhead.model.Instance;
import deadhead.model.Solution;
import deadhead.trace.Result;
import deadhead.trace.relaxation.Relaxation;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The rungs that are known so far, under the optimum.
 *
 * @param ng Δ, the size of the ng-sets
 * @param result of the exact preset; null until it is known
 */
public record Ladder(
        Instance instance,
        int ng,
        Map<Rung, State> rungs,
        @Nullable Result result) {
    public Ladder {
        rungs = Map.copyOf(rungs);
    }

    public static Ladder empty(Instance instance, int ng) {
        return new Ladder(instance, ng, Map.of(), null);
    }

    public Ladder with(Rung rung, State state) {
        Map<Rung, State> more = new HashMap<>(rungs);
        more.put(rung, state);
        return new Ladder(instance, ng, more, result);
    }

    public Ladder with(Result found) {
        return new Ladder(instance, ng, rungs, found);
    }

    public State state(Rung rung) {
        return rungs.getOrDefault(rung, Unsolved.WAITING);
    }

    public Optional<Solved> solved(Rung rung) {
        return state(rung) instanceof Solved solved ? Optional.of(solved) : Optional.empty();
    }

    /** The best routes known. */
    public Optional<Solution> best() {
        return Optional.ofNullable(result).map(Result::best);
    }

    public boolean isOptimal() {
        return result != null && result.status() == Result.Status.OPTIMAL;
    }

    /** What is known of one rung. */
    public sealed interface State {}

    /** Why a rung has no value. */
    public enum Unsolved implements State {
        WAITING,
        TOO_LONG,
        /** No solution fits the fleet, even in fractions. */
        INFEASIBLE
    }

    /**
     * An LP at its optimum. The counts of a rung that adds to another include that one's.
     *
     * @param cheat null if none was found
     * @param columns all that were ever in the LP
     * @param labels all that pricing kept
     */
    public record Solved(
            double value, Relaxation solution, @Nullable Cheat cheat, long rows, long columns, long labels)
            implements State {}
}
