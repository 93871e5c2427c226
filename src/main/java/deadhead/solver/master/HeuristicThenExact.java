package deadhead.solver.master;

import deadhead.model.Route;
import deadhead.solver.common.Precision;
import deadhead.solver.pricing.Pricing;
import deadhead.solver.pricing.WorkLimit;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.PricingMethod;
import deadhead.trace.relaxation.Relaxation;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The chapter's pricing: heuristics for as long as they find routes, and then exact pricing, which proves a bound. */
public final class HeuristicThenExact implements Pricer {
    private final Master master;
    private final Pricing pricing;
    private final LagrangianBound lagrangian;

    HeuristicThenExact(Master master, Pricing pricing, LagrangianBound lagrangian) {
        this.master = master;
        this.pricing = pricing;
        this.lagrangian = lagrangian;
    }

    @Override
    public PricingResult price(Relaxation lp, DualPoint duals) {
        PricingResult found = heuristic(lp, duals, any -> true);
        return found.routes().isEmpty() ? exact(lp, duals, WorkLimit.none()).orElseThrow() : found;
    }

    /** Stabilised duals get the quick heuristics, until one finds enough. The thorough one has the last try. */
    public PricingResult heuristic(Relaxation lp, DualPoint duals, Predicate<PricingResult> enough) {
        for (PricingMethod quick : quickHeuristics(duals)) {
            PricingResult found = heuristic(quick, lp, duals);
            if (!found.routes().isEmpty() && enough.test(found)) {
                return found;
            }
        }
        return heuristic(pricing.thoroughHeuristic(), lp, duals.orOwnOf(lp));
    }

    /** Empty if it would take more work than the limit allows. */
    public Optional<PricingResult> exact(Relaxation lp, DualPoint duals, WorkLimit limit) {
        DualPoint point = duals.orOwnOf(lp);
        return limit.exact(pricing, point.duals()).map(answer -> {
            double objective = Objects.requireNonNullElse(point.objective(), lp.value());
            double dualBound = Objects.requireNonNullElseGet(point.objective(), () -> master.dualBound(point.duals()));
            double proven = lagrangian.proven(dualBound, answer.least());
            double bound = Precision.bound(lagrangian.value(objective, answer.least()), proven);
            PricingResult.Proof proof = new PricingResult.Proof(
                    Math.min(pricing.space().ceiling(), bound),
                    proven,
                    answer.routes().isEmpty() && !point.stabilised());
            return result(lp, point, answer.method(), answer.routes(), proof);
        });
    }

    /** How much the best of these routes takes off the Lagrangian bound. */
    public double costToTheBound(PricingResult found) {
        return -lagrangian.value(
                0, found.point().duals().reducedCost(found.routes().get(0)));
    }

    /** Central duals take longer to find than a labelling does, so they are not spent on a local search alone. */
    private List<PricingMethod> quickHeuristics(DualPoint duals) {
        return pricing.quickHeuristics().stream()
                .filter(quick ->
                        duals.stabilised() && (duals.loss() == null || quick.kind() != PricingMethod.Kind.LOCAL_SEARCH))
                .toList();
    }

    private PricingResult heuristic(PricingMethod method, Relaxation lp, DualPoint point) {
        List<Route> inUse = lp.used().stream().map(Relaxation.Share::route).toList();
        return result(lp, point, method, pricing.heuristic(point.duals(), method, inUse), null);
    }

    private PricingResult result(
            Relaxation lp,
            DualPoint point,
            PricingMethod method,
            List<Route> found,
            PricingResult.@Nullable Proof proof) {
        Duals judge = point.orOwnOf(lp).duals();
        List<Route> routes =
                found.stream().filter(route -> improves(route, judge, lp)).toList();
        return new PricingResult(point, method, routes, found.size() - routes.size(), proof, null, null);
    }

    /** A route that the master has can only look negative through rounding, and adding it again would never end. */
    public boolean improves(Route route, Duals duals, Relaxation lp) {
        double reducedCost = duals.reducedCost(route);
        return reducedCost < -lagrangian.precision().noticeable()
                || (reducedCost < -lagrangian.precision().tolerance() / 2
                        && !lp.columns().contains(route));
    }
}
