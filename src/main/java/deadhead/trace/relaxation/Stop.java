package deadhead.trace.relaxation;

/** Why column generation ended. */
public enum Stop {
    /** Exact pricing found no negative route under the master's own duals. */
    OPTIMAL,
    /** The master came down to a bound that was already proven. */
    AT_THE_BOUND,
    /** The Lagrangian bound prunes the node. */
    PRUNED,
    /** The master is near enough to the proven bound for a node that will be branched on. */
    EARLY_BRANCHING,
    /** Many iterations in a row gained next to nothing. */
    TAILING_OFF,
    /** Exact pricing would have taken more work than it was allowed. */
    HARD_PRICING,
    /** The rows on z contradict each other, which no route could mend. */
    INFEASIBLE
}
