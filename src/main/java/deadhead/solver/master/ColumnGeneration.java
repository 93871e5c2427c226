package deadhead.solver.master;

import static java.util.Objects.requireNonNull;

import deadhead.model.Route;
import deadhead.solver.common.Precision;
import deadhead.solver.common.Problem;
import deadhead.solver.pricing.Pricing;
import deadhead.solver.pricing.RouteSpace;
import deadhead.trace.Duals;
import deadhead.trace.Quantity;
import deadhead.trace.Relaxation;
import deadhead.trace.Restrictions;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Solves a node's LP over all ng-routes: solve the restricted master, price with its duals, add routes, repeat. */
public final class ColumnGeneration {
    /** Without shortcuts, pricing sees the master's own duals, which are easier to follow, unless it takes longer than this. */
    private static final int PLAIN_ROUNDS = 25;

    private final Problem problem;
    private final Master master;
    private Pricing pricing;
    private final Smoothing smoothing;
    private final long mostRoutes;
    private int roundsPriced;
    private boolean priced;
    /** What the last exact pricing proved, before any rounding up. */
    private double proven = Double.NEGATIVE_INFINITY;

    public ColumnGeneration(Problem problem, Master master, Restrictions restrictions, RouteSpace space) {
        smoothing = new Smoothing(master.inheritedDuals());
        this.problem = problem;
        this.master = master;
        pricing = new Pricing(problem, space);
        mostRoutes = mostRoutes(problem, restrictions);
    }

    /**
     * Generates routes until the LP is solved or, with shortcuts, until the bound prunes the node.
     *
     * @param bound raised as better ones are proven
     * @param prunes whether a bound is high enough to prune
     * @return empty when the node is proven infeasible
     */
    public Optional<Relaxation> solve(Bound bound, DoublePredicate prunes, Consumer<Round> listener) {
        DoublePredicate enough = problem.settings().shortcuts() ? prunes : value -> false;
        while (true) {
            Optional<Relaxation> solved = converge(bound, enough, listener);
            if (solved.isEmpty() || !solved.get().isArtificial() || enough.test(bound.value())) {
                return solved;
            }
            // Artificial variables may remain only because their penalty is too small; phase 1 tells.
            if (!isFeasible()) {
                return Optional.empty();
            }
            master.raisePenalty();
        }
    }

    /** Whether the last solution's duals were priced exactly, and leave no route a negative reduced cost. */
    public boolean isPricedOut() {
        return priced;
    }

    /** The least that an optimal solution in this node costs by the last exact pricing, before any rounding up. */
    public double proven() {
        return proven;
    }

    /** The work of the last exact pricing. */
    public long comparisons() {
        return pricing.comparisons();
    }

    /** Goes on over fewer routes. */
    public void narrowTo(RouteSpace space) {
        if (!space.equals(pricing.space())) {
            pricing = pricing.over(space);
            master.barAllBut(space::allows);
        }
    }

    /** Strong branching's guess at the LP's value, from heuristic pricing alone. Infinite if no routes were found to fit. */
    public double estimate(int rounds) {
        for (int round = 0; ; round++) {
            Relaxation relaxation = master.solve().orElse(null);
            if (relaxation == null) {
                return Double.POSITIVE_INFINITY;
            }
            List<Route> routes = round < rounds ? priceHeuristically(relaxation).routes() : List.of();
            if (routes.isEmpty()) {
                return relaxation.isArtificial() ? Double.POSITIVE_INFINITY : relaxation.value();
            }
            master.purge();
            master.addRoutes(routes);
        }
    }

    /**
     * Looks for duals that keep a part of each ρ_e and still leave no route a negative reduced cost, as reduced cost
     * fixing needs. The LP is already solved, so the routes added here change the duals only.
     *
     * @param useful whether duals would be of any use, asked before they are priced
     */
    public Optional<Relaxation> certify(double kept, int rounds, Predicate<Relaxation> useful) {
        for (int round = 0; round < rounds && master.solve().isPresent(); round++) {
            Relaxation relaxation = master.relaxation(kept);
            if (relaxation.isArtificial() || !useful.test(relaxation)) {
                break;
            }
            Duals duals = requireNonNull(relaxation.duals());
            List<Route> routes = pricing.heuristic(duals, true);
            routes = routes.isEmpty() ? pricing.exact(duals).routes() : routes;
            if (routes.isEmpty()) {
                proven = prove(duals, 0);
                return Optional.of(relaxation);
            }
            master.addRoutes(routes);
        }
        return Optional.empty();
    }

    private Optional<Relaxation> converge(Bound bound, DoublePredicate enough, Consumer<Round> listener) {
        while (true) {
            priced = false;
            Relaxation relaxation = master.solve().orElse(null);
            // The master cannot fall below a proven bound, so once it is there no route can help.
            if (relaxation == null
                    || (relaxation.value()
                                    <= bound.value() + problem.precision().tolerance()
                            && !relaxation.isArtificial())) {
                return Optional.ofNullable(relaxation);
            }
            Round round = price(relaxation);
            if (round.lagrangian() != null) {
                bound.raiseTo(round.lagrangian());
            }
            listener.accept(round);
            if (round.routes().isEmpty() || enough.test(bound.value())) {
                return Optional.of(relaxation);
            }
            master.purge();
            master.addRoutes(round.routes());
        }
    }

    private boolean isFeasible() {
        master.seekFeasibility(true);
        Relaxation relaxation = master.solve().orElseThrow();
        while (relaxation.isArtificial()) {
            List<Route> routes = price(relaxation).routes();
            if (routes.isEmpty()) {
                // Deadheading is free in phase 1, so a real solution would cost its services and no more.
                if (proven > problem.serviceCost()) {
                    return false;
                }
                break;
            }
            master.addRoutes(routes);
            relaxation = master.solve().orElseThrow();
        }
        master.seekFeasibility(false);
        return true;
    }

    private Round price(Relaxation relaxation) {
        Round heuristic = priceHeuristically(relaxation);
        if (!heuristic.routes().isEmpty()) {
            return heuristic;
        }
        Duals duals = requireNonNull(relaxation.duals());
        Pricing.Answer answer = pricing.exact(duals);
        priced = answer.routes().isEmpty();
        if (priced) {
            smoothing.settleAt(duals);
        }
        proven = prove(duals, answer.least());
        // Lagrangian bound: each route of a solution can undercut the master by the least reduced cost at most.
        double lagrangian = Precision.bound(relaxation.value() + mostRoutes * answer.least(), proven);
        return new Round(
                relaxation,
                duals,
                false,
                improving(answer.routes(), relaxation),
                Math.min(pricing.space().ceiling(), lagrangian));
    }

    /** The Lagrangian bound again, with nothing taken on trust from the LP solver. */
    private double prove(Duals duals, double least) {
        return Math.nextDown(master.dualBound(duals) + problem.precision().leastReducedCosts(mostRoutes, least));
    }

    private Round priceHeuristically(Relaxation relaxation) {
        Duals duals = requireNonNull(relaxation.duals());
        Duals smoothed = smoothing.follow(duals);
        if (problem.settings().shortcuts() || ++roundsPriced > PLAIN_ROUNDS) {
            List<Route> routes = improving(pricing.heuristic(smoothed, false), relaxation);
            if (!routes.isEmpty()) {
                return new Round(relaxation, smoothed, true, routes, null);
            }
        }
        return new Round(relaxation, duals, false, improving(pricing.heuristic(duals, true), relaxation), null);
    }

    /** A route that the master has can only look negative through rounding, and adding it again would never end. */
    private List<Route> improving(List<Route> routes, Relaxation relaxation) {
        Duals duals = requireNonNull(relaxation.duals());
        return routes.stream()
                .filter(route -> {
                    double reducedCost = duals.reducedCost(route);
                    return reducedCost < -problem.precision().noticeable()
                            || (reducedCost < -problem.precision().tolerance() / 2
                                    && !relaxation.columns().contains(route));
                })
                .toList();
    }

    /** Two routes that fit in one vehicle can be driven as one, with the same z, unless a branch forbids the join. */
    private static long mostRoutes(Problem problem, Restrictions restrictions) {
        long most = Math.min(problem.fleet().max(), problem.required().size());
        boolean canJoin =
                restrictions.branches().stream().noneMatch(branch -> branch.quantity() instanceof Quantity.Succession);
        long joined = 2 * problem.instance().vehiclesFor(problem.instance().totalDemand());
        return canJoin ? Math.min(most, Math.max(problem.fleet().min(), joined)) : most;
    }

    /** One iteration: the master's solution, the duals priced, the routes to add, and the bound if pricing was exact. */
    public record Round(
            Relaxation master,
            Duals duals,
            boolean smoothed,
            List<Route> routes,
            @Nullable Double lagrangian) {}
}
