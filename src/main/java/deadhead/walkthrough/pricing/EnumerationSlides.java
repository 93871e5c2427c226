package deadhead.walkthrough.pricing;

import deadhead.figure.plots.PoolHistogram;
import deadhead.model.Instance;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.solver.pricing.Enumeration;
import deadhead.solver.pricing.RouteSpace;
import deadhead.trace.Event.Enumerated;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.Histogram;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import deadhead.walkthrough.frames.Slide;
import deadhead.walkthrough.frames.Walkthrough;
import deadhead.walkthrough.frames.Walkthrough.Opening;
import deadhead.walkthrough.frames.Walkthrough.Part;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Shows which routes an enumeration listed, beside those that it never had to look at. */
public final class EnumerationSlides {
    private static final String TITLE = "Enumeration";

    /** The picture reaches this many gaps far. */
    private static final int GAPS = 3;

    /** Few enough to be listed between two frames. */
    private static final int MOST_LABELS = 50_000;

    private EnumerationSlides() {}

    /** Empty unless the node's routes have just been enumerated, within a gap that has some width. */
    public static Optional<Walkthrough> of(SearchState state, NodeState node) {
        return node.lastEvent(Enumerated.class)
                .filter(listed -> listed.before() == null)
                .filter(listed ->
                        Double.isFinite(listed.pool().gap()) && listed.pool().gap() > 0.01)
                .map(listed -> new Walkthrough(
                        TITLE, Opening.IN_FRONT, List.of(() -> new Part(TITLE, slide(state.instance(), listed)))));
    }

    private static Slide slide(Instance instance, Enumerated listed) {
        Histogram pool = listed.pool();
        Optional<double[]> all = reducedCosts(instance, listed, Double.POSITIVE_INFINITY);
        Optional<double[]> near = all.or(() -> reducedCosts(instance, listed, GAPS * pool.gap()));
        IntFunction<Integer> from = interval -> (int) Arrays.stream(near.orElseThrow())
                .filter(cost -> cost > pool.gap() * interval / Histogram.INTERVALS)
                .count();
        int last = GAPS * Histogram.INTERVALS;
        PoolHistogram plot = new PoolHistogram(
                instance,
                pool,
                IntStream.range(Histogram.INTERVALS, near.isPresent() ? last : 0)
                        .mapToObj(interval -> from.apply(interval) - from.apply(interval + 1))
                        .toList(),
                all.isPresent() ? from.apply(last) : null);
        String heading = near.isEmpty()
                ? "Beyond the gap there are too many routes to draw."
                : "The solver lists only the green routes. The grey ones were listed for this picture.";
        return new Slide(heading, (sketch, area, positions) -> plot.draw(sketch, area), null);
    }

    private static Optional<double[]> reducedCosts(Instance instance, Enumerated listed, double limit) {
        Duals duals = listed.duals();
        if (duals == null || !instance.isSmall()) {
            return Optional.empty();
        }
        Problem problem = Problem.of(instance);
        Budget budget = Budget.unlimited();
        RouteSpace space = RouteSpace.of(problem, budget, 2);
        return Enumeration.within(problem, budget, space, duals, limit, MOST_LABELS)
                .map(pool -> pool.priced(problem, budget, space, duals).all().toArray());
    }
}
