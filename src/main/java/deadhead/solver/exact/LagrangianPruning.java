package deadhead.solver.exact;

import deadhead.solver.master.Bound;
import deadhead.solver.master.Termination;
import deadhead.solver.tree.Cutoff;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.relaxation.Stop;
import java.util.Optional;
import java.util.function.Supplier;

/** Ends column generation as soon as the Lagrangian bound prunes the node. */
record LagrangianPruning(Termination otherwise, Supplier<Cutoff> cutoff) implements Termination {
    @Override
    public Optional<Stop> beforePricing(Relaxation lp, Bound bound) {
        return otherwise.beforePricing(lp, bound);
    }

    @Override
    public boolean prunes(Bound bound) {
        return cutoff.get().prunes(bound.value());
    }
}
