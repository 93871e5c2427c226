package deadhead.trace;

/** How the solving of a node ends. */
public enum Outcome {
    /** There is something to branch on, so the node joins the queue. */
    OPEN,
    /** Its bound leaves no room under the cutoff. */
    PRUNED,
    /** It is proven that no routes meet its constraints. */
    INFEASIBLE,
    /** Its routes are a real solution. */
    INTEGER_ROUTES,
    /** No rule that is switched on can branch, yet its routes are no solution. Its value is only a bound. */
    INTEGER_Z
}
