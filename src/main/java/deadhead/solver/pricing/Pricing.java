package deadhead.solver.pricing;

import deadhead.model.Route;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.PricingMethod;
import java.util.List;
import java.util.Optional;

/** The pricing subproblem of one node: a shortest path with a capacity and ng-memory. Routes are returned best first. */
public interface Pricing {
    RouteSpace space();

    /** The heuristics that stabilised duals get, in turn. */
    List<PricingMethod> quickHeuristics();

    /** The last heuristic before exact pricing. */
    PricingMethod thoroughHeuristic();

    /**
     * Fast, but finding nothing proves nothing.
     *
     * @param inUse the master's routes by falling λ, from which a local search can start
     */
    List<Route> heuristic(Duals duals, PricingMethod method, List<Route> inUse);

    /** Finding nothing proves that no route is negative. Empty if a labelling would take more than about so many comparisons. */
    Optional<Answer> exact(Duals duals, long mostWork);

    /** How many labels the last exact pricing compared: a measure of its work that does not depend on the clock. */
    long comparisons();

    /** The space without the transitions whose routes all have a reduced cost over the gap. The duals must leave none negative. */
    RouteSpace below(double cutoff, double gap, Duals duals);

    /** Goes on over fewer routes. */
    void narrowTo(RouteSpace fewer);

    /** Routes of negative reduced cost, and the least reduced cost of any ng-route if that is negative. */
    record Answer(List<Route> routes, double least, PricingMethod method) {}
}
