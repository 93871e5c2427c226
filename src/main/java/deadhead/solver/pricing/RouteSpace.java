package deadhead.solver.pricing;

import deadhead.model.Instance;
import deadhead.model.Route;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.trace.relaxation.LoadLimits;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The routes that a node prices over: ng-routes without the transitions that were dropped, or a pool of them. Immutable. */
public final class RouteSpace {
    /** Exact pricing starts with ng-sets of at most this size, and adds what it finds it needs of larger ones. */
    private static final int CORE = 8;

    private final Problem problem;
    private final Services services;
    private final NgSets ng;
    private final NgSets core;

    /** Bit {@code next × (count + 1) + last}, in the numbers of {@link Services}. */
    private final BitSet dropped;

    private final double ceiling;
    private final double gapAtDrop;
    private final Listing listing;

    private RouteSpace(
            Problem problem,
            Services services,
            NgSets ng,
            NgSets core,
            BitSet dropped,
            double ceiling,
            double gapAtDrop,
            Listing listing) {
        this.problem = problem;
        this.services = services;
        this.ng = ng;
        this.core = core;
        this.dropped = dropped;
        this.ceiling = ceiling;
        this.gapAtDrop = gapAtDrop;
        this.listing = listing;
    }

    /** All ng-routes, where each edge remembers that many. */
    public static RouteSpace of(Problem problem, Budget budget, int size) {
        Services services = new Services(problem, budget);
        NgSets ng = NgSets.nearest(problem, budget, size);
        return new RouteSpace(
                problem,
                services,
                ng,
                size <= CORE ? ng : NgSets.nearest(problem, budget, CORE),
                new BitSet(),
                Double.POSITIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                new Listing(null, OptionalDouble.empty()));
    }

    public boolean allows(Route route) {
        int last = services.depot;
        for (int next : services.of(route)) {
            if (dropped.get(bit(next, last))) {
                return false;
            }
            last = next;
        }
        return !dropped.get(bit(last ^ 1, services.depot)) && ng.allow(route);
    }

    /** Whether it is an ng-route that a vehicle can drive, whatever transitions were dropped. */
    public boolean isNgRoute(Route route) {
        Instance instance = problem.instance();
        return route.services().length > 0
                && route.isClosedWalk(instance)
                && LoadLimits.of(instance).allow(instance, route)
                && ng.allow(route);
    }

    /** N(e) of a required edge. */
    public Set<Integer> ngSet(int edge) {
        return BitSet.valueOf(ng.set(problem.rank(edge))).stream()
                .mapToObj(rank -> problem.required().get(rank).id())
                .collect(Collectors.toSet());
    }

    /** With ng-sets that forbid every repeated service of the routes. */
    public RouteSpace forbidding(List<Route> routes) {
        return new RouteSpace(
                problem,
                services,
                ng.forbidding(routes),
                core.forbidding(routes),
                dropped,
                ceiling,
                gapAtDrop,
                listing);
    }

    /** Without the routes that serve any of these edges. */
    public RouteSpace without(Set<Integer> edges) {
        BitSet more = (BitSet) dropped.clone();
        edges.forEach(edge -> more.set(bit(2 * problem.rank(edge), 0), bit(2 * problem.rank(edge) + 2, 0)));
        return new RouteSpace(problem, services, ng, core, more, ceiling, gapAtDrop, listing);
    }

    /** Only the pool's routes, which are all that a solution under the cutoff needs. */
    public RouteSpace listing(RoutePool pool, double cutoff) {
        return new RouteSpace(
                problem,
                services,
                ng,
                core,
                dropped,
                Math.min(ceiling, cutoff),
                gapAtDrop,
                new Listing(pool, listing.gap));
    }

    /** The same routes, with a note that enumeration has been tried under this gap. */
    public RouteSpace triedAt(double gap) {
        return new RouteSpace(
                problem,
                services,
                ng,
                core,
                dropped,
                ceiling,
                gapAtDrop,
                new Listing(listing.pool, OptionalDouble.of(gap)));
    }

    public Optional<RoutePool> pool() {
        return Optional.ofNullable(listing.pool);
    }

    /** The gap under which enumeration was last tried. */
    public OptionalDouble gapAtEnumeration() {
        return listing.gap;
    }

    /** Solutions of this cost or more may need a dropped transition, so no higher bound can be proven over these routes. */
    public double ceiling() {
        return ceiling;
    }

    /** The gap under which transitions were last dropped. */
    public double gapAtDrop() {
        return gapAtDrop;
    }

    /** How many transitions are left. One and its reverse count once. */
    public int transitions() {
        return services.count * (services.count - 2) / 2
                + services.count
                - (dropped.cardinality() + depotDropped()) / 2;
    }

    /**
     * Arc elimination. A solution costs at least what the duals have proven plus the reduced cost of any of its routes, so no
     * route may have a reduced cost over the gap. One direction of a transition answers for both.
     */
    RouteSpace below(Budget budget, double cutoff, double gap, Transitions transitions, CompletionBounds walks) {
        BitSet more = (BitSet) dropped.clone();
        for (int next = 0; next < services.count; next++) {
            budget.check();
            for (int last = (next | 1) + 1; last <= services.count; last++) {
                if (!more.get(bit(next, last)) && leastThrough(next, last, transitions, walks) > gap) {
                    more.set(bit(next, last));
                    more.set(last == services.depot ? bit(next, last) : bit(last ^ 1, next ^ 1));
                }
            }
        }
        return new RouteSpace(problem, services, ng, core, more, Math.min(ceiling, cutoff), gap, listing);
    }

    /** Makes the dropped transitions infinitely dear. */
    void close(double[][] into) {
        for (int bit = dropped.nextSetBit(0); bit >= 0; bit = dropped.nextSetBit(bit + 1)) {
            into[bit / (services.count + 1)][bit % (services.count + 1)] = Double.POSITIVE_INFINITY;
        }
    }

    Services services() {
        return services;
    }

    NgSets ng() {
        return ng;
    }

    NgSets core() {
        return core;
    }

    private int depotDropped() {
        return (int) IntStream.range(0, services.count)
                .filter(next -> dropped.get(bit(next, services.depot)))
                .count();
    }

    private int bit(int next, int last) {
        return next * (services.count + 1) + last;
    }

    /** No route that makes this transition has a lower reduced cost. */
    private double leastThrough(int next, int last, Transitions transitions, CompletionBounds walks) {
        double beforeAndAfter =
                last == services.depot ? walks.least(next ^ 1, services.capacity) : walks.leastPair(last, next ^ 1);
        return beforeAndAfter + transitions.into[next][last] - transitions.fleet;
    }

    private record Listing(@Nullable RoutePool pool, OptionalDouble gap) {}
}
