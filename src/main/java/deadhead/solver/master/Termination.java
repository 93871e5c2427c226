package deadhead.solver.master;

import deadhead.solver.common.Precision;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.relaxation.Stop;
import java.util.Optional;

/** When column generation ends although pricing might still find routes. */
public interface Termination {

    /** The master cannot fall below a proven bound, so once it is there, no route is needed. */
    static Termination atTheBound(Precision precision) {
        return (lp, bound) -> !lp.isArtificial() && lp.value() <= bound.value() + precision.tolerance()
                ? Optional.of(Stop.AT_THE_BOUND)
                : Optional.empty();
    }

    Optional<Stop> beforePricing(Relaxation lp, Bound bound);

    /** Whether this bound settles the node. The chapter solves every LP to its end. */
    default boolean prunes(Bound bound) {
        return false;
    }
}
