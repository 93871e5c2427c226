package deadhead.solver.search;

import deadhead.solver.common.Problem;

/** The cost at which nodes are pruned, as it stood at some moment. */
record Cutoff(Problem problem, double value) {

    /** The chapter's test: the bound has reached the cutoff. With rounded bounds, also {@link #leavesNoRoom}. */
    boolean prunes(double bound) {
        return leavesNoRoom(bound)
                && (problem.settings().roundBounds() || problem.precision().reaches(bound, value));
    }

    /** Whether no cost that routes can have lies from the bound to under the cutoff. */
    boolean leavesNoRoom(double bound) {
        return problem.precision().roundUp(bound) >= value;
    }
}
