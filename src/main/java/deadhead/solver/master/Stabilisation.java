package deadhead.solver.master;

import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.Relaxation;

/** Chooses the duals that pricing sees. The master's own swing from one iteration to the next. */
public interface Stabilisation {
    Stabilisation NONE = DualPoint::ownOf;

    DualPoint of(Relaxation lp);

    /** Told of duals that have proved optimal. */
    default void settleAt(Duals optimal) {}
}
