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

    /** The same subproblem over fewer routes. */
    public Pricing over(RouteSpace fewer) {
        Pricing next = new Pricing(problem, budget, fewer);
        next.comparisons = comparisons;
        return next;
    }

    /**
     * Fast, but finding nothing proves nothing.
     *
     * @param inUse the master's routes by falling λ, from which a local search starts when loads are fine
     */
    public List<Route> heuristic(Duals duals, Effort effort, List<Route> inUse) {
        return budget.time(Work.PRICING, () -> {
            Transitions transitions = new Transitions(problem, budget, space, duals);
            LabelMemory memories = new LabelMemory(problem, space.ng(), duals.cuts());
            int beam = effort == Effort.WIDE ? WIDE : NARROW;
            return routes(
                    transitions,
                    problem.hasFineLoads()
                            ? fine(transitions, memories).heuristic(effort, inUse)
                            : walks(transitions, memories, beam, null, LabellingWork.ANY));
        });
    }

    /** Finding nothing proves that no route has a negative reduced cost. */
    public Answer exact(Duals duals) {
        return exactWithin(LabellingWork.ANY, duals).orElseThrow();
    }

    /** The same, unless one of its labellings would take more than about so many comparisons. */
    public Optional<Answer> exactWithin(long mostWork, Duals duals) {
        return budget.time(Work.PRICING, () -> {
            try {
                return Optional.of(
                        problem.hasFineLoads() ? refineLoads(duals, mostWork) : relaxMemory(duals, mostWork));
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
            CompletionBounds walks = problem.hasFineLoads()
                    ? fine(transitions, LabelMemory.lenient(problem, space))
                            .firstBounds(gap + problem.precision().noticeable(), LabellingWork.ANY)
                    : completionBounds(transitions, LabellingWork.ANY);
            return space.dropping(budget, cutoff, gap, (next, last) -> {
                double beforeAndAfter = last == services.depot
                        ? walks.least(next ^ 1, services.capacity)
                        : walks.leastPair(last, next ^ 1);
                return beforeAndAfter + transitions.into[next][last] - transitions.fleet > gap;
            });
        });
    }

    private Answer refineLoads(Duals duals, long mostWork) {
        Transitions transitions = new Transitions(problem, budget, space, duals);
        FinePricing fine = fine(transitions, new LabelMemory(problem, space.ng(), duals.cuts()));
        List<Walk> walks = fine.exact(mostWork);
        comparisons = fine.comparisons();
        return new Answer(
                routes(transitions, walks), walks.isEmpty() ? 0 : walks.get(0).reducedCost());
    }

    /** Decremental state-space relaxation: label with small ng-sets, and add only what forbids the cycles that turn up. */
    private Answer relaxMemory(Duals duals, long mostWork) {
        Transitions transitions = new Transitions(problem, budget, space, duals);
        CompletionBounds bounds = null;
        while (true) {
            LabelMemory memories = new LabelMemory(problem, needed, duals.cuts());
            boolean hard = (memories.hasPenalties() && comparisons > HARD) || !needed.equals(space.core());
            if (bounds == null && hard) {
                bounds = completionBounds(transitions, mostWork);
            }
            List<Walk> walks = walks(transitions, memories, Labelling.EXACT, bounds, mostWork);
            List<Route> routes = routes(transitions, walks);
            List<Route> allowed = routes.stream().filter(space.ng()::allow).toList();
            // The best route of a relaxed round bounds the least reduced cost, even if it is not allowed itself.
            if (routes.isEmpty() || !allowed.isEmpty()) {
                return new Answer(allowed, routes.isEmpty() ? 0 : walks.get(0).reducedCost());
            }
            needed = needed.forbiddingAs(space.ng(), routes);
        }
    }

    private CompletionBounds completionBounds(Transitions transitions, long mostWork) {
        return new CompletionBounds(
                services,
                new Labelling(
                                new LabellingWork(budget, mostWork),
                                negative(),
                                services,
                                transitions,
                                LabelMemory.lenient(problem, space),
                                Labelling.EXACT,
                                null)
                        .run(services.capacity));
    }

    private FinePricing fine(Transitions transitions, LabelMemory memories) {
        return new FinePricing(problem, budget, space, transitions, memories);
    }

    /** A reduced cost counts as negative under this. */
    private double negative() {
        return -problem.precision().tolerance();
    }

    private List<Walk> walks(
            Transitions transitions, LabelMemory memories, int beam, @Nullable CompletionBounds bounds, long mostWork) {
        LabellingWork work = new LabellingWork(budget, mostWork);
        List<LoadBucket> buckets = new Labelling(work, negative(), services, transitions, memories, beam, bounds)
                .run(Joining.halfway(services));
        comparisons = beam == Labelling.EXACT ? work.comparisons : comparisons;
        return new Joining(budget, negative(), services, transitions, memories, beam).run(LoadBucket.labelsOf(buckets));
    }

    /** The first few routes, no two of which serve the same edges. */
    private List<Route> routes(Transitions transitions, List<Walk> walks) {
        int most = problem.hasFineLoads() ? FinePricing.MOST_ROUTES : MOST_ROUTES;
        Set<BitSet> seen = new HashSet<>();
        List<Route> routes = new ArrayList<>();
        for (int i = 0; i < walks.size() && routes.size() < most; i++) {
            List<Integer> order = walks.get(i).services();
            BitSet served = new BitSet();
            order.forEach(service -> served.set(service / 2));
            if (seen.add(served)) {
                routes.add(transitions.route(order));
            }
        }
        return routes;
    }

    /** How hard heuristic pricing tries: by local search alone, or also by a labelling that keeps few labels or more. */
    public enum Effort {
        LOCAL,
        NARROW,
        WIDE
    }

    /** Routes of negative reduced cost, best first, and the least reduced cost of any ng-route if that is negative. */
    public record Answer(List<Route> routes, double least) {}
}
