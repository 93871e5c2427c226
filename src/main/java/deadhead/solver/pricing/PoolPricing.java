package deadhead.solver.pricing;

import deadhead.model.Route;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.PricingMethod;
import java.util.List;
import java.util.Optional;

/** Pricing by inspection: once the routes are enumerated, a look through the pool is quick and exact. */
public final class PoolPricing implements Pricing {
    private final Problem problem;
    private final Budget budget;
    private final RoutePool pool;
    private final PricingMethod method;
    private RouteSpace space;

    public PoolPricing(Problem problem, Budget budget, RouteSpace space, int mostRoutes) {
        this.problem = problem;
        this.budget = budget;
        this.space = space;
        pool = space.pool().orElseThrow();
        method = new PricingMethod(PricingMethod.Kind.POOL, 0, 0, mostRoutes);
    }

    @Override
    public RouteSpace space() {
        return space;
    }

    @Override
    public List<PricingMethod> quickHeuristics() {
        return List.of(method);
    }

    @Override
    public PricingMethod thoroughHeuristic() {
        return method;
    }

    @Override
    public List<Route> heuristic(Duals duals, PricingMethod asked, List<Route> inUse) {
        return inspect(duals).routes();
    }

    @Override
    public Optional<Answer> exact(Duals duals, long mostWork) {
        return Optional.of(inspect(duals));
    }

    /** There are no labels, so subset rows never make it hard. */
    @Override
    public long comparisons() {
        return 0;
    }

    /** The pool shrinks a route at a time, which leaves nothing for arc elimination. */
    @Override
    public RouteSpace below(double cutoff, double gap, Duals duals) {
        return space;
    }

    @Override
    public void narrowTo(RouteSpace fewer) {
        space = fewer;
    }

    private Answer inspect(Duals duals) {
        RoutePool.Prices prices = pool.priced(problem, budget, space, duals);
        List<Route> negative =
                prices.cheapest(method.mostRoutes(), -problem.precision().tolerance());
        return new Answer(negative, negative.isEmpty() ? 0 : prices.all().min().orElseThrow(), method);
    }
}
