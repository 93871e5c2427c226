package deadhead.solver.tree;

import deadhead.solver.common.Precision;

/**
 * The cost at which nodes are pruned, as it stood at some moment.
 *
 * @param roundsBounds whether a bound is rounded up before it is compared, which the chapter leaves to its stopping rule
 */
public record Cutoff(double value, Precision precision, boolean roundsBounds) {
    public boolean prunes(double bound) {
        return leavesNoRoom(bound) && (roundsBounds || precision.reaches(bound, value));
    }

    /** Whether the bound, rounded up to a cost that routes can have, reaches the cutoff. */
    public boolean leavesNoRoom(double bound) {
        return precision.roundUp(bound) >= value;
    }

    Cutoff loweredTo(double other) {
        return new Cutoff(Math.min(value, other), precision, roundsBounds);
    }
}
