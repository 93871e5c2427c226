package deadhead.solver.master;

import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.relaxation.Stop;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Solves an LP over all routes while its master holds only a few of them. */
public record ColumnGeneration(Master master, Stabilisation stabilisation, Pricer pricer, Termination termination) {

    /** Leaves the last solution in the master. The bound is valid at every moment, so the loop may end anywhere. */
    Stop run(Bound bound, BiConsumer<Relaxation, PricingResult> listener) {
        while (master.solve()) {
            Relaxation lp = master.solution();
            Optional<Stop> stop = termination.beforePricing(lp, bound);
            if (stop.isPresent()) {
                return stop.get();
            }

            DualPoint duals = stabilisation.of(lp);
            PricingResult priced = pricer.price(lp, duals); // heuristic, then exact
            bound.raiseTo(priced.lagrangianBound());
            listener.accept(lp, priced);

            if (priced.routes().isEmpty()) {
                return priced.whyNoRoute();
            }
            if (termination.prunes(bound)) {
                return Stop.PRUNED;
            }
            master.add(priced.routes());
        }
        return Stop.INFEASIBLE;
    }

    public ColumnGeneration stabilisedBy(Stabilisation other) {
        return new ColumnGeneration(master, other, pricer, termination);
    }

    public ColumnGeneration pricedBy(Pricer other) {
        return new ColumnGeneration(master, stabilisation, other, termination);
    }

    public ColumnGeneration endedBy(Termination other) {
        return new ColumnGeneration(master, stabilisation, pricer, other);
    }
}
