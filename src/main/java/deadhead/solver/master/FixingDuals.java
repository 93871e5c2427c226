package deadhead.solver.master;

import static java.util.Objects.requireNonNull;

import deadhead.model.Route;
import deadhead.solver.pricing.Pricing;
import deadhead.solver.pricing.WorkLimit;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.Relaxation;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Looks for optimal duals that keep a part of each ρ_e, as reduced cost fixing needs. The LP is already solved, so the routes
 * added here change the duals only.
 */
public record FixingDuals(Master master, Pricing pricing, LagrangianBound lagrangian, WorkLimit limit) {
    private static final int MOST_PRICINGS = 8;

    /**
     * Empty unless exact pricing confirms that such duals leave no route negative.
     *
     * @param kept see {@link Master#relaxation}
     * @param useful whether duals would be of any use, asked before they are priced
     */
    public Optional<Certificate> find(double kept, Predicate<Relaxation> useful) {
        for (int pricings = 0; master.solve() && pricings < MOST_PRICINGS; pricings++) {
            Relaxation lp = master.relaxation(kept);
            if (lp.isArtificial() || !useful.test(lp)) {
                break;
            }
            Duals duals = requireNonNull(lp.duals());
            List<Route> routes = pricing.heuristic(duals, pricing.thoroughHeuristic(), List.of());
            if (routes.isEmpty()) {
                Optional<Pricing.Answer> answer = limit.exact(pricing, duals);
                if (answer.isEmpty() || answer.get().routes().isEmpty()) {
                    return answer.map(none -> new Certificate(lp, lagrangian.proven(master.dualBound(duals), 0)));
                }
                routes = answer.get().routes();
            }
            master.addRoutes(routes);
        }
        return Optional.empty();
    }
}
