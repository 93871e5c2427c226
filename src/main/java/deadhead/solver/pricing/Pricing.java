package deadhead.solver.pricing;

import deadhead.model.Route;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.solver.common.Work;
import deadhead.trace.relaxation.Duals;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The pricing subproblem of one node. */
public final class Pricing {
    public static final int MOST_ROUTES = 30;

    /** How many labels of a service heuristic pricing keeps at a time. */
    public static final int NARROW = 2;

    public static final int WIDE = 8;

    /** With fine loads, the units to a vehicle in heuristic pricing and in the completion bounds. */
    private static final int NARROW_UNITS = 128;

    private static final int WIDE_UNITS = 256;
    private static final int BOUND_UNITS = 512;

    /** Completion bounds take a labelling of their own, which pays once exact pricing compares this many labels. */
    private static final long HARD = 10_000_000;

    private final Problem problem;
    private final Budget budget;
    private final RouteSpace space;
    private final Services services;

    /** The part of the ng-sets that exact pricing has needed so far. */
    private NgSets needed;

    private long comparisons;

    public Pricing(Problem problem, Budget budget, RouteSpace space) {
        this.problem = problem;
        this.budget = budget;
        this.space = space;
        services = space.services();
        needed = space.core();
    }

    public RouteSpace space() {
        return space;
    }

    public boolean hasFineLoads() {
        return services.fine;
    }

    /** The same subproblem over fewer routes. */
    public Pricing over(RouteSpace fewer) {
        Pricing next = new Pricing(problem, budget, fewer);
        next.comparisons = comparisons;
        return next;
    }

    /** Fast, but finding nothing proves nothing. */
    public List<Route> heuristic(Duals duals, boolean wide) {
        return budget.time(Work.PRICING, () -> {
            Transitions transitions = new Transitions(problem, budget, space, duals);
            int beam = wide ? WIDE : NARROW;
            return routes(
                    transitions,
                    services.fine
                            ? roundedMeetings(transitions, duals, beam, wide ? WIDE_UNITS : NARROW_UNITS)
                            : meetings(
                                    transitions,
                                    new LabelMemory(problem, space.ng(), duals.cuts()),
                                    beam,
                                    null,
                                    Labelling.ANY_WORK));
        });
    }

    /** Finding nothing proves that no route has a negative reduced cost. */
    public Answer exact(Duals duals) {
        return budget.time(Work.PRICING, () -> relaxMemory(duals, Labelling.ANY_WORK));
    }

    /** The same, unless one of its labellings would take more than about so many comparisons. */
    public Optional<Answer> exactWithin(long mostWork, Duals duals) {
        return budget.time(Work.PRICING, () -> {
            try {
                return Optional.of(relaxMemory(duals, mostWork));
            } catch (TooHard e) {
                return Optional.empty();
            }
        });
    }

    /** How many labels the last exact pricing compared: a measure of its work that does not depend on the clock. */
    public long comparisons() {
        return comparisons;
    }

    /**
     * The routes left without the transitions that no solution under the cutoff can make. A solution costs at least
     * what the duals have proven plus the reduced cost of any of its routes, provided that they leave none negative.
     * So no route may have a reduced cost over the gap.
     */
    public RouteSpace below(double cutoff, double gap, Duals duals) {
        return budget.time(Work.PRICING, () -> {
            Transitions transitions = new Transitions(problem, budget, space, duals);
            CompletionBounds walks = completionBounds(transitions, Labelling.ANY_WORK);
            return space.dropping(budget, cutoff, gap, (next, last) -> {
                double beforeAndAfter = last == services.depot
                        ? walks.least(next ^ 1, services.capacity)
                        : walks.leastPair(last, next ^ 1);
                return beforeAndAfter + transitions.into[next][last] - transitions.fleet > gap;
            });
        });
    }

    /** Decremental state-space relaxation: label with small ng-sets, and add only what forbids the cycles that turn up. */
    private Answer relaxMemory(Duals duals, long mostWork) {
        Transitions transitions = new Transitions(problem, budget, space, duals);
        CompletionBounds bounds = null;
        while (true) {
            LabelMemory memories = new LabelMemory(problem, needed, duals.cuts());
            boolean hard =
                    services.fine || (memories.hasPenalties() && comparisons > HARD) || !needed.equals(space.core());
            if (bounds == null && hard) {
                bounds = completionBounds(transitions, mostWork);
            }
            List<Joining.Meeting> meetings = meetings(transitions, memories, Labelling.EXACT, bounds, mostWork);
            List<Route> routes = routes(transitions, meetings);
            List<Route> allowed = routes.stream().filter(space.ng()::allow).toList();
            // The best route of a relaxed round bounds the least reduced cost, even if it is not allowed itself.
            if (routes.isEmpty() || !allowed.isEmpty()) {
                return new Answer(
                        allowed, routes.isEmpty() ? 0 : meetings.get(0).reducedCost());
            }
            needed = needed.forbiddingAs(space.ng(), routes);
        }
    }

    /** Small ng-sets, no penalties from subset rows, and demands rounded down: each can only make a walk cheaper. */
    private CompletionBounds completionBounds(Transitions transitions, long mostWork) {
        LabelMemory lenient = new LabelMemory(problem, space.core(), List.of());
        Services walks = services.fine ? services.roundedDown(BOUND_UNITS) : services;
        return new CompletionBounds(
                walks,
                new Labelling(budget, tolerance(), walks, transitions, lenient, Labelling.EXACT, null)
                        .run(walks.capacity, mostWork));
    }

    /** Labels compete by their rounded loads, which keeps them few. They are joined by their true ones, so each route fits. */
    private List<Joining.Meeting> roundedMeetings(Transitions transitions, Duals duals, int beam, int units) {
        Services rounded = services.rounded(units);
        // Light services are not counted here, so none may be made twice.
        LabelMemory memories =
                new LabelMemory(problem, space.ng().remembering(rank -> services.isLight(2 * rank)), duals.cuts());
        List<LoadBucket> buckets = new Labelling(budget, tolerance(), rounded, transitions, memories, beam, null)
                .run(Joining.halfway(rounded));
        return new Joining(budget, tolerance(), services, transitions, memories, beam)
                .run(LoadBucket.byTrueLoad(buckets, services));
    }

    private double tolerance() {
        return problem.precision().tolerance();
    }

    private List<Joining.Meeting> meetings(
            Transitions transitions, LabelMemory memories, int beam, @Nullable CompletionBounds bounds, long mostWork) {
        Labelling labelling = new Labelling(budget, tolerance(), services, transitions, memories, beam, bounds);
        List<LoadBucket> buckets = labelling.run(Joining.halfway(services), mostWork);

        comparisons = beam == Labelling.EXACT ? labelling.comparisons() : comparisons;
        return new Joining(budget, tolerance(), services, transitions, memories, beam).run(buckets);
    }

    /** The first few routes, no two of which serve the same edges. */
    private static List<Route> routes(Transitions transitions, List<Joining.Meeting> meetings) {
        Set<BitSet> seen = new HashSet<>();
        List<Route> routes = new ArrayList<>();
        for (int i = 0; i < meetings.size() && routes.size() < MOST_ROUTES; i++) {
            List<Integer> order = meetings.get(i).services();
            BitSet served = new BitSet();
            order.forEach(service -> served.set(service / 2));
            if (seen.add(served)) {
                routes.add(transitions.route(order));
            }
        }
        return routes;
    }

    /** Routes of negative reduced cost, best first, and the least reduced cost of any ng-route if that is negative. */
    public record Answer(List<Route> routes, double least) {}
}
