package deadhead.solver.master;

import deadhead.model.Route;
import deadhead.solver.common.Precision;
import deadhead.solver.common.Problem;
import deadhead.solver.pricing.Pricing;
import deadhead.solver.pricing.Pricing.Effort;
import deadhead.solver.pricing.RouteSpace;
import deadhead.trace.branching.Quantity;
import deadhead.trace.branching.Restrictions;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.Relaxation;
import java.util.List;
import java.util.Optional;

/** Prices duals for a master, heuristically or exactly, and works out the bound that exact pricing proves. */
final class RoutePricer {
    /** What an exact pricing that may give up is allowed at the root: a few seconds. Each level of the tree adds as much. */
    static final long WORK = 3_000_000_000L;

    private final Precision precision;
    private final long mostRoutes;
    private Pricing pricing;
    private long mostWork;

    RoutePricer(Problem problem, Pricing pricing, Restrictions restrictions, long work) {
        this.pricing = pricing;
        precision = problem.precision();
        mostRoutes = mostRoutes(problem, restrictions);
        mostWork = work * (1 + restrictions.branches().size());
    }

    List<Route> heuristic(Duals duals, Effort effort, Relaxation master) {
        return pricing.heuristic(
                duals,
                effort,
                master.used().stream().map(Relaxation.Share::route).toList());
    }

    /** Exact pricing. One that may give up is not tried again at this node once it has. */
    Optional<Pricing.Answer> exact(Duals duals, boolean mayGiveUp) {
        if (!mayGiveUp) {
            return Optional.of(pricing.exact(duals));
        }
        Optional<Pricing.Answer> answer = mostWork > 0 ? pricing.exactWithin(mostWork, duals) : Optional.empty();
        mostWork = answer.isPresent() ? mostWork : 0;
        return answer;
    }

    /** Whether the best of the routes takes more than the slack off the Lagrangian bound. */
    boolean isWorthAdding(List<Route> routes, Duals duals, double slack) {
        return !routes.isEmpty() && (slack == 0 || -mostRoutes * duals.reducedCost(routes.get(0)) > slack);
    }

    /** The Lagrangian bound: each route of a solution can undercut the duals' value by the least reduced cost at most. */
    Round.Proof proof(double value, double dualBound, Pricing.Answer answer, boolean optimal) {
        double proven = proven(dualBound, answer.least());
        double lagrangian = Precision.bound(value + mostRoutes * answer.least(), proven);
        return new Round.Proof(Math.min(pricing.space().ceiling(), lagrangian), proven, optimal);
    }

    /** The Lagrangian bound with nothing taken on trust from the LP solver, before it is rounded up. */
    double proven(double dualBound, double leastReducedCost) {
        return Math.nextDown(dualBound + precision.leastReducedCosts(mostRoutes, leastReducedCost));
    }

    boolean hasGivenUp() {
        return mostWork == 0;
    }

    Pricing pricing() {
        return pricing;
    }

    void narrowTo(RouteSpace space) {
        pricing = pricing.over(space);
    }

    /** A route that the master has can only look negative through rounding, and adding it again would never end. */
    List<Route> improving(List<Route> routes, Duals duals, Relaxation relaxation) {
        return routes.stream()
                .filter(route -> {
                    double reducedCost = duals.reducedCost(route);
                    return reducedCost < -precision.noticeable()
                            || (reducedCost < -precision.tolerance() / 2
                                    && !relaxation.columns().contains(route));
                })
                .toList();
    }

    /** Two routes that fit in one vehicle can be driven as one, with the same z, unless a branch forbids the join. */
    private static long mostRoutes(Problem problem, Restrictions restrictions) {
        boolean canJoin =
                restrictions.branches().stream().noneMatch(branch -> branch.quantity() instanceof Quantity.Succession);
        return canJoin
                ? problem.fleet().routesNeeded(problem.instance())
                : Math.min(problem.fleet().max(), problem.required().size());
    }
}
