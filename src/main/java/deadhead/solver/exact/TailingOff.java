package deadhead.solver.exact;

/** Tells when more rounds of strengthening a node would no longer pay, so that it is time to branch. */
final class TailingOff {
    private final double leastGain;
    private final int patience;
    private double last = Double.NEGATIVE_INFINITY;
    private int poorRounds;

    /** A round is poor when it closes less than that part of the gap, and so many of them end it. */
    TailingOff(double leastGain, int patience) {
        this.leastGain = leastGain;
        this.patience = patience;
    }

    /** Notes the bound that the last round led to. */
    void note(double bound, double cutoff) {
        // A poor cutoff must not make every round look poor.
        double gap = Math.min(cutoff - last, 0.02 * bound);
        poorRounds += bound - last <= leastGain * gap ? 1 : 0;
        last = bound;
    }

    boolean hasTailedOff() {
        return poorRounds >= patience;
    }
}
