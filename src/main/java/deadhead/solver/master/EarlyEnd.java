package deadhead.solver.master;

import deadhead.trace.relaxation.Relaxation;

/** When column generation may end although pricing could still find routes. The bound stays proven either way. */
public interface EarlyEnd {
    EarlyEnd NEVER = bound -> false;

    /** Whether this bound settles the node. */
    boolean prunes(double bound);

    /** How far the master's value may stay over the proven bound. The bound could rise by no more than that. */
    default double slack(double bound, Relaxation master) {
        return 0;
    }

    /** How far the master's value is over the cutoff. A bound that falls short of it by no more still prunes. */
    default double excess(Relaxation master) {
        return 0;
    }
}
