package deadhead.solver.master;

import deadhead.trace.relaxation.Relaxation;

/** Answers duals with routes of negative reduced cost. No route ends column generation. */
public interface Pricer {
    PricingResult price(Relaxation lp, DualPoint duals);
}
