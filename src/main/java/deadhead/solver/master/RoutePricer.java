package deadhead.solver.master;

import static java.util.Objects.requireNonNull;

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
import org.jspecify.annotations.Nullable;

/** Prices a master's duals, heuristically or exactly, and works out the bound that exact pricing proves. */
final class RoutePricer {
    /** What an exact pricing that may give up is allowed at the root: a few seconds. Each level of the tree adds as much. */
    private static final long WORK = 3_000_000_000L;

    /** The iterations without headway that begin the tail. With fine loads, most are a quick local search. */
    private static final int STALLED = 50;

    private static final int STALLED_WITH_FINE_LOADS = 200;

    private final boolean fineLoads;
    private final Precision precision;
    private final Master master;
    private final Smoothing smoothing;
    private final long mostRoutes;
    private final Tail tail;
    private Pricing pricing;
    private int plainRoundsLeft;
    private long mostWork;
    private boolean prunesEarly;

    /** For the first {@code plainRounds}, pricing sees the master's own duals, which can be followed by hand. */
    RoutePricer(Problem problem, Master master, Pricing pricing, Subproblem subproblem, int plainRounds) {
        this.master = master;
        this.pricing = pricing;
        fineLoads = problem.hasFineLoads();
        prunesEarly = fineLoads;
        tail = new Tail(fineLoads ? STALLED_WITH_FINE_LOADS : STALLED);
        precision = problem.precision();
        smoothing = new Smoothing(subproblem.start().duals());
        mostRoutes = mostRoutes(problem, subproblem.restrictions());
        plainRoundsLeft = plainRounds;
        mostWork = WORK * (1 + subproblem.restrictions().branches().size());
    }

    /**
     * Heuristic pricing, and exact pricing when that finds nothing, or so little that the bound would be within the slack.
     * With slack the node may stay unfinished, so this is empty when exact pricing is too hard or the tail too long.
     *
     * @param excess see {@link EarlyEnd#excess}. With fine loads the last iterations are many, so a bound that prunes is tried early
     */
    Optional<Round> price(Relaxation relaxation, double slack, double excess) {
        tail.note(relaxation.value(), slack);
        if (tail.isOver()) {
            return Optional.empty();
        }
        if (!tail.hasBegun()) {
            double spare = prunesEarly ? Math.max(slack, excess) : slack;
            Round round = heuristic(relaxation, spare);
            if (isWorthAdding(round.routes(), round.duals(), spare)) {
                return Optional.of(round);
            }
            if (isWorthAdding(round.routes(), round.duals(), slack)) {
                return Optional.of(tryToPrune(relaxation).orElse(round));
            }
        }
        if (fineLoads) {
            tail.noteExactRound(slack);
        }
        return exact(relaxation, slack > 0).map(answer -> proving(relaxation, answer));
    }

    /** Exact pricing before its time. If that is too hard, the node goes on without such tries. */
    private Optional<Round> tryToPrune(Relaxation relaxation) {
        Optional<Pricing.Answer> answer =
                pricing.exactWithin(mostWork, requireNonNull(relaxation.duals()), inUse(relaxation));
        prunesEarly = answer.isPresent();
        return answer.map(exact -> proving(relaxation, exact));
    }

    /** Exact pricing. One that may give up is not tried again at this node once it has. */
    Optional<Pricing.Answer> exact(Relaxation relaxation, boolean mayGiveUp) {
        Duals duals = requireNonNull(relaxation.duals());
        List<Route> inUse = inUse(relaxation);
        if (!mayGiveUp) {
            return Optional.of(pricing.exact(duals, inUse));
        }
        Optional<Pricing.Answer> answer = mostWork > 0 ? pricing.exactWithin(mostWork, duals, inUse) : Optional.empty();
        mostWork = answer.isPresent() ? mostWork : 0;
        return answer;
    }

    Round heuristic(Relaxation relaxation, double slack) {
        Duals duals = requireNonNull(relaxation.duals());
        Duals smoothed = smoothing.follow(duals);

        List<Route> inUse = inUse(relaxation);
        if (plainRoundsLeft-- <= 0) {
            for (Effort effort : fineLoads ? List.of(Effort.LOCAL, Effort.NARROW) : List.of(Effort.NARROW)) {
                List<Route> routes = improving(pricing.heuristic(smoothed, effort, inUse), relaxation);
                if (isWorthAdding(routes, smoothed, slack)) {
                    return new Round(smoothed, true, routes, null);
                }
            }
        }
        return new Round(duals, false, improving(pricing.heuristic(duals, Effort.WIDE, inUse), relaxation), null);
    }

    private static List<Route> inUse(Relaxation relaxation) {
        return relaxation.used().stream().map(Relaxation.Share::route).toList();
    }

    private boolean isWorthAdding(List<Route> routes, Duals duals, double slack) {
        return !routes.isEmpty() && (slack == 0 || -mostRoutes * duals.reducedCost(routes.get(0)) > slack);
    }

    private Round proving(Relaxation relaxation, Pricing.Answer answer) {
        Duals duals = requireNonNull(relaxation.duals());
        if (answer.routes().isEmpty()) {
            smoothing.settleAt(duals);
        }
        // The Lagrangian bound: each route of a solution can undercut the master by the least reduced cost at most.
        double proven = proven(duals, answer.least());
        double lagrangian = Math.min(
                pricing.space().ceiling(), Precision.bound(relaxation.value() + mostRoutes * answer.least(), proven));
        return new Round(
                duals,
                false,
                improving(answer.routes(), relaxation),
                new Proof(lagrangian, proven, answer.routes().isEmpty()));
    }

    /** The Lagrangian bound with nothing taken on trust from the LP solver, before it is rounded up. */
    double proven(Duals duals, double leastReducedCost) {
        return Math.nextDown(master.dualBound(duals) + precision.leastReducedCosts(mostRoutes, leastReducedCost));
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
    private List<Route> improving(List<Route> routes, Relaxation relaxation) {
        Duals duals = requireNonNull(relaxation.duals());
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

    /** One round of pricing: the duals that it saw, the routes to add, and what it proves if it was exact. */
    record Round(
            Duals duals,
            boolean smoothed,
            List<Route> routes,
            @Nullable Proof proof) {}

    /** The bound to show, the value behind it, and whether no route is negative. */
    record Proof(double lagrangian, double proven, boolean noneNegative) {}
}
