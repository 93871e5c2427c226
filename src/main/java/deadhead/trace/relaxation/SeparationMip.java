package deadhead.trace.relaxation;

import deadhead.model.Instance;

/** How far the integer program that separates capacity cuts can be trusted. */
public final class SeparationMip {
    /** The MIP solver tells no finer parts of a vehicle apart, so larger capacities are scaled down to this. */
    public static final long RESOLUTION = 200_000;

    private SeparationMip() {}

    /** Whether it tells all loads apart, so that finding no cut proves that there is none. */
    public static boolean isExactFor(Instance instance) {
        return instance.capacity() <= RESOLUTION;
    }
}
