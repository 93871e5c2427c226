package deadhead.solver.pricing;

import deadhead.model.Route;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prices one dual solution when loads are fine, where a plain labelling would give nearly every label a load of its own. */
final class FinePricing {
    /** Local search finds many routes at little cost, and the master takes them for little more. */
    static final int MOST_ROUTES = 120;

    /** Local search starts from so many of the master's routes, and from so many of the labelling's. */
    private static final int STARTS_IN_USE = 40;

    private static final int STARTS_LABELLED = 30;

    /** The windows of loads to a vehicle in heuristic labelling. Many windows find more than many labels in each. */
    private static final int NARROW_WINDOWS = 128;

    private static final int WIDE_WINDOWS = 512;

    /** The units to a vehicle in the two labellings that lead up to the exact one. */
    private static final int FIRST_UNITS = 256;

    private static final int SECOND_UNITS = 1024;

    private final Problem problem;
    private final Budget budget;
    private final RouteSpace space;
    private final Services services;
    private final Transitions transitions;
    private final LabelMemory memories;
    private final double negative;
    private long comparisons;

    FinePricing(Problem problem, Budget budget, RouteSpace space, Transitions transitions, LabelMemory memories) {
        this.problem = problem;
        this.budget = budget;
        this.space = space;
        this.transitions = transitions;
        this.memories = memories;
        services = space.services();
        negative = -problem.precision().tolerance();
    }

    /** Negative routes, best first: those of a labelling, and what local search makes of them and of the master's. */
    List<Walk> heuristic(Pricing.Effort effort, List<Route> inUse) {
        List<Walk> labelled =
                switch (effort) {
                    case LOCAL -> List.of();
                    case NARROW -> inWindows(NARROW_WINDOWS, 1);
                    case WIDE -> inWindows(WIDE_WINDOWS, 2);
                };
        LocalSearch search =
                new LocalSearch(services, transitions, problem.precision().noticeable());
        Stream<List<Integer>> starts = Stream.concat(
                labelled.stream().limit(STARTS_LABELLED).map(Walk::services),
                inUse.stream().limit(STARTS_IN_USE).map(services::of));
        return bestFirst(
                Stream.concat(labelled.stream(), starts.map(search::improve).map(this::walk)));
    }

    /**
     * Negative routes, with the best of all first. Two labellings with demands rounded down lead up to the one with
     * the true loads. Each gives completion bounds that keep the next one small.
     */
    List<Walk> exact(long mostWork) {
        CompletionBounds first = firstBounds(negative, mostWork);
        LabellingWork rounded = new LabellingWork(budget, mostWork);
        CompletionBounds second = bounds(SECOND_UNITS, memories, first, negative, rounded);
        comparisons = rounded.comparisons;
        List<Label> halves = new FineLabelling(
                        new LabellingWork(budget, mostWork), services, transitions, memories, Labelling.EXACT)
                .exact(second, negative);
        return new Joining(budget, negative, services, transitions, memories, Labelling.EXACT).run(halves);
    }

    /** How many labels the second of those labellings compared. */
    long comparisons() {
        return comparisons;
    }

    /** They hold for the routes of a reduced cost under the threshold. Small ng-sets without penalties keep them quick. */
    CompletionBounds firstBounds(double threshold, long mostWork) {
        LabelMemory lenient = LabelMemory.lenient(problem, space);
        return bounds(FIRST_UNITS, lenient, null, threshold, new LabellingWork(budget, mostWork));
    }

    private CompletionBounds bounds(
            int units, LabelMemory memory, @Nullable CompletionBounds coarser, double threshold, LabellingWork work) {
        Services rounded = services.roundedDown(units);
        return new CompletionBounds(
                rounded,
                new Labelling(work, threshold, rounded, transitions, memory, Labelling.EXACT, coarser)
                        .runPastHalfway());
    }

    private List<Walk> inWindows(int windows, int beam) {
        List<Label> halves = new FineLabelling(
                        new LabellingWork(budget, LabellingWork.ANY), services, transitions, memories, beam)
                .inWindows(services.capacity / windows);
        return new Joining(budget, negative, services, transitions, memories, beam).run(halves);
    }

    private List<Walk> bestFirst(Stream<Walk> walks) {
        return walks.filter(walk -> walk.reducedCost() < negative)
                .sorted(Comparator.comparingDouble(Walk::reducedCost))
                .toList();
    }

    /** Its reduced cost is infinite if it breaks a rule of the ng-sets or of the light services. */
    private Walk walk(List<Integer> order) {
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
