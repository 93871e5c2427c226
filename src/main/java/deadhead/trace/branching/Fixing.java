package deadhead.trace.branching;

/**
 * A bound on z_e that follows from its reduced cost: an upper one by (VI.5) when that is positive, else a lower one
 * by (VI.6).
 *
 * @param from the bound at which z_e sits
 * @param limit the new, opposite bound
 */
public record Fixing(int edge, double reducedCost, int from, int limit) {
    /** A bound further off than this would hardly ever bind, so it is left out. */
    public static final int MOST_ROOM = 2;

    /** How far z_e may still move. */
    public int room() {
        return Math.abs(limit - from);
    }

    public Constraint constraint() {
        return new Constraint(new Quantity.Deadheading(edge), reducedCost < 0, limit);
    }
}
