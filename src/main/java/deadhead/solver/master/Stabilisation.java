package deadhead.solver.master;

/** How pricing is kept from the swings of the master's duals. */
public enum Stabilisation {
    /** {@link Smoothing} from the 26th iteration on. Small instances keep plain duals, which can be followed by hand. */
    LATE_SMOOTHING(25),

    SMOOTHING(0),

    /** {@link Master#centre} wherever the node may fall short, and smoothing elsewhere. */
    CENTRING(0);

    final int plainRounds;

    Stabilisation(int plainRounds) {
        this.plainRounds = plainRounds;
    }
}
