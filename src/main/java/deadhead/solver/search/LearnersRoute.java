package deadhead.solver.search;

import deadhead.solver.common.Monitor;
import deadhead.solver.common.Precision;
import deadhead.solver.master.DualPoint;
import deadhead.solver.master.Pricer;
import deadhead.solver.master.PricingResult;
import deadhead.solver.pricing.Pricing;
import deadhead.trace.relaxation.Relaxation;

/** Lets the learner put a route in place of those that pricing found, if it is a negative ng-route too. */
record LearnersRoute(Pricer pricer, Pricing pricing, Monitor learner, Precision precision) implements Pricer {

    @Override
    public PricingResult price(Relaxation lp, DualPoint duals) {
        PricingResult found = pricer.price(lp, duals);
        return learner.ownRoute()
                .filter(own -> !found.routes().isEmpty()
                        && pricing.space().isNgRoute(own)
                        && found.point().duals().reducedCost(own) < -precision.tolerance() / 2)
                .map(found::replacedBy)
                .orElse(found);
    }
}
