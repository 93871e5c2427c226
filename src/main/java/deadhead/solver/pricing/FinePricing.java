package deadhead.solver.pricing;

import deadhead.model.Route;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.solver.common.Work;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.LoadLimits;
import deadhead.trace.relaxation.PricingMethod;
import deadhead.trace.relaxation.PricingMethod.Kind;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Pricing for fine loads, where a plain labelling would give nearly every label a load of its own. */
public final class FinePricing implements Pricing {
    /** Local search finds many routes at little cost, and the master takes them for little more. */
    public static final int USUAL_ROUTES = 120;

    /** Local search starts from so many of the master's routes, and from so many of the labelling's. */
    private static final int STARTS_IN_USE = 40;

    private static final int STARTS_LABELLED = 30;

    /** The windows of loads to a vehicle in heuristic labelling. Many windows find more than many labels in each. */
    private static final int NARROW_WINDOWS = 128;

    private static final int WIDE_WINDOWS = 512;

    /**
     * The units to a vehicle in the two labellings that lead up to the exact one. An edge that is not light must keep at
     * least one unit, or a walk could repeat it for ever. So the first has as many as such an edge can fit in a vehicle.
     */
    private static final int FIRST_UNITS = LoadLimits.MOST_REPEATS;

    private static final int SECOND_UNITS = 4 * FIRST_UNITS;

    private final Problem problem;
    private final Budget budget;
    private final Services services;
    private final int mostRoutes;
    private final double negative;
    private RouteSpace space;
    private long comparisons;

    public FinePricing(Problem problem, Budget budget, RouteSpace space, int mostRoutes) {
        this.problem = problem;
        this.budget = budget;
        this.space = space;
        this.mostRoutes = mostRoutes;
        services = space.services();
        negative = -problem.precision().tolerance();
    }

    @Override
    public RouteSpace space() {
        return space;
    }

    @Override
    public List<PricingMethod> quickHeuristics() {
        return List.of(
                new PricingMethod(Kind.LOCAL_SEARCH, 0, 0, mostRoutes),
                new PricingMethod(Kind.LOAD_WINDOWS, 1, NARROW_WINDOWS, mostRoutes));
    }

    @Override
    public PricingMethod thoroughHeuristic() {
        return new PricingMethod(Kind.LOAD_WINDOWS, 2, WIDE_WINDOWS, mostRoutes);
    }

    /** The routes of a labelling, if the method has one, and what local search makes of them and of the master's. */
    @Override
    public List<Route> heuristic(Duals duals, PricingMethod method, List<Route> inUse) {
        return budget.time(Work.PRICING, () -> {
            Transitions transitions = new Transitions(problem, budget, space, duals);
            LabelMemory memories = new LabelMemory(problem, space.ng(), duals.cuts());
            List<Walk> labelled =
                    method.kind() == Kind.LOCAL_SEARCH ? List.of() : inWindows(method, transitions, memories);
            LocalSearch search =
                    new LocalSearch(services, transitions, problem.precision().noticeable());
            Stream<Walk> improved = Stream.concat(
                            labelled.stream().limit(STARTS_LABELLED).map(Walk::services),
                            inUse.stream().limit(STARTS_IN_USE).map(services::of))
                    .map(start -> walk(search.improve(start), transitions, memories));
            return transitions.routes(
                    Stream.concat(labelled.stream(), improved)
                            .filter(walk -> walk.reducedCost() < negative)
                            .sorted(Comparator.comparingDouble(Walk::reducedCost))
                            .toList(),
                    mostRoutes);
        });
    }

    @Override
    public Optional<Answer> exact(Duals duals, long mostWork) {
        return budget.time(Work.PRICING, () -> TooHard.unlessHit(() -> refineLoads(duals, mostWork)));
    }

    /** Of the second of the labellings that lead up to the exact one. */
    @Override
    public long comparisons() {
        return comparisons;
    }

    @Override
    public RouteSpace below(double cutoff, double gap, Duals duals) {
        return budget.time(Work.PRICING, () -> {
            Transitions transitions = new Transitions(problem, budget, space, duals);
            CompletionBounds walks =
                    firstBounds(transitions, gap + problem.precision().noticeable(), LabellingWork.ANY);
            return space.below(budget, cutoff, gap, transitions, walks);
        });
    }

    @Override
    public void narrowTo(RouteSpace fewer) {
        space = fewer;
    }

    /** Two labellings with demands rounded down lead up to the one with the true loads. Each gives completion bounds to the next. */
    private Answer refineLoads(Duals duals, long mostWork) {
        Transitions transitions = new Transitions(problem, budget, space, duals);
        LabelMemory memories = new LabelMemory(problem, space.ng(), duals.cuts());
        CompletionBounds first = firstBounds(transitions, negative, mostWork);

        Services rounded = services.roundedDown(SECOND_UNITS);
        LabellingWork work = new LabellingWork(budget, mostWork);
        CompletionBounds second = new CompletionBounds(
                rounded,
                new Labelling(work, negative, rounded, transitions, memories, Labelling.EXACT, first).runPastHalfway());

        List<Label> halves = new FineLabelling(
                        new LabellingWork(budget, mostWork), services, transitions, memories, Labelling.EXACT)
                .exact(second, negative);
        List<Walk> walks = new Joining(budget, negative, services, transitions, memories, Labelling.EXACT).run(halves);
        comparisons = work.comparisons;
        return new Answer(
                transitions.routes(walks, mostRoutes),
                Walk.least(walks),
                new PricingMethod(Kind.EXACT, 0, 0, mostRoutes));
    }

    /** They hold for the routes of a reduced cost under the threshold. Small ng-sets without penalties keep them quick. */
    private CompletionBounds firstBounds(Transitions transitions, double threshold, long mostWork) {
        Services rounded = services.roundedDown(FIRST_UNITS);
        LabelMemory lenient = LabelMemory.lenient(problem, space);
        LabellingWork work = new LabellingWork(budget, mostWork);
        return new CompletionBounds(
                rounded,
                new Labelling(work, threshold, rounded, transitions, lenient, Labelling.EXACT, null).runPastHalfway());
    }

    private List<Walk> inWindows(PricingMethod method, Transitions transitions, LabelMemory memories) {
        int beam = method.labelsKept();
        List<Label> halves = new FineLabelling(
                        new LabellingWork(budget, LabellingWork.ANY), services, transitions, memories, beam)
                .inWindows(services.capacity / method.windows());
        return new Joining(budget, negative, services, transitions, memories, beam).run(halves);
    }

    /** Its reduced cost is infinite if it breaks a rule of the ng-sets or of the light services. */
    private Walk walk(List<Integer> order, Transitions transitions, LabelMemory memories) {
        long[] memory = new long[memories.words];
        double cost = -transitions.fleet;
        int last = services.depot;
        int light = 0;
        for (int next : order) {
            light = services.limits.lightAfter(light, services.isLight(next));
            if (Bits.has(memory, next / 2) || light > services.limits.mostLight()) {
                return new Walk(order, Double.POSITIVE_INFINITY);
            }
            cost += transitions.into[next][last]
                    - transitions.reward[next]
                    + memories.serve(memory.clone(), next / 2, memory);
            last = next;
        }
        return new Walk(order, cost + transitions.home(last));
    }
}
