package deadhead.solver.pricing;

import deadhead.model.Route;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.solver.common.Work;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.PricingMethod;
import deadhead.trace.relaxation.PricingMethod.Kind;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The chapter's pricing, for demands with few digits: labels are kept in one bucket for each load. */
public final class CoarsePricing implements Pricing {
    public static final int USUAL_ROUTES = 30;

    /** How many labels of a service heuristic pricing keeps at a time. */
    private static final int NARROW = 2;

    private static final int WIDE = 8;

    /** Completion bounds take a labelling of their own, which pays once exact pricing compares this many labels. */
    private static final long HARD = 10_000_000;

    private final Problem problem;
    private final Budget budget;
    private final Services services;
    private final int mostRoutes;

    /** A reduced cost counts as negative under this. */
    private final double negative;

    private RouteSpace space;

    /** The part of the ng-sets that exact pricing has needed so far. */
    private NgSets needed;

    private long comparisons;

    public CoarsePricing(Problem problem, Budget budget, RouteSpace space, int mostRoutes) {
        this.problem = problem;
        this.budget = budget;
        this.space = space;
        this.mostRoutes = mostRoutes;
        services = space.services();
        needed = space.core();
        negative = -problem.precision().tolerance();
    }

    @Override
    public RouteSpace space() {
        return space;
    }

    @Override
    public List<PricingMethod> quickHeuristics() {
        return List.of(new PricingMethod(Kind.BEAM, NARROW, 0, mostRoutes));
    }

    @Override
    public PricingMethod thoroughHeuristic() {
        return new PricingMethod(Kind.BEAM, WIDE, 0, mostRoutes);
    }

    @Override
    public List<Route> heuristic(Duals duals, PricingMethod method, List<Route> inUse) {
        return budget.time(Work.PRICING, () -> {
            Transitions transitions = new Transitions(problem, budget, space, duals);
            LabelMemory memories = new LabelMemory(problem, space.ng(), duals.cuts());
            LabellingWork work = new LabellingWork(budget, LabellingWork.ANY);
            return transitions.routes(walks(transitions, memories, method.labelsKept(), null, work), mostRoutes);
        });
    }

    @Override
    public Optional<Answer> exact(Duals duals, long mostWork) {
        return budget.time(Work.PRICING, () -> TooHard.unlessHit(() -> relaxMemory(duals, mostWork)));
    }

    @Override
    public long comparisons() {
        return comparisons;
    }

    @Override
    public RouteSpace below(double cutoff, double gap, Duals duals) {
        return budget.time(Work.PRICING, () -> {
            Transitions transitions = new Transitions(problem, budget, space, duals);
            return space.below(budget, cutoff, gap, transitions, completionBounds(transitions, LabellingWork.ANY));
        });
    }

    @Override
    public void narrowTo(RouteSpace fewer) {
        space = fewer;
        needed = fewer.core();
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
            LabellingWork work = new LabellingWork(budget, mostWork);
            List<Walk> walks = walks(transitions, memories, Labelling.EXACT, bounds, work);
            comparisons = work.comparisons;
            List<Route> routes = transitions.routes(walks, Math.max(USUAL_ROUTES, mostRoutes));
            List<Route> allowed =
                    routes.stream().filter(space.ng()::allow).limit(mostRoutes).toList();
            // The best route of a relaxed round bounds the least reduced cost, even if it is not allowed itself.
            if (routes.isEmpty() || !allowed.isEmpty()) {
                return new Answer(allowed, Walk.least(walks), new PricingMethod(Kind.EXACT, 0, 0, mostRoutes));
            }
            needed = needed.forbiddingAs(space.ng(), routes);
        }
    }

    private CompletionBounds completionBounds(Transitions transitions, long mostWork) {
        LabelMemory lenient = LabelMemory.lenient(problem, space);
        LabellingWork work = new LabellingWork(budget, mostWork);
        return new CompletionBounds(
                services,
                new Labelling(work, negative, services, transitions, lenient, Labelling.EXACT, null)
                        .run(services.capacity));
    }

    /** Bidirectional labelling: labels grow to half the capacity, and are then joined in pairs. */
    private List<Walk> walks(
            Transitions transitions,
            LabelMemory memories,
            int beam,
            @Nullable CompletionBounds bounds,
            LabellingWork work) {
        List<LoadBucket> halves = new Labelling(work, negative, services, transitions, memories, beam, bounds)
                .run(Joining.halfway(services));
        return new Joining(budget, negative, services, transitions, memories, beam).run(LoadBucket.labelsOf(halves));
    }
}
