package deadhead.walkthrough.study;

import deadhead.explain.Explanation;
import deadhead.explain.Notation;
import deadhead.figure.map.MapScene;
import deadhead.figure.plots.ConvergenceComparison;
import deadhead.figure.plots.ConvergenceComparison.Named;
import deadhead.model.Edge;
import deadhead.model.Instance;
import deadhead.trace.branching.Restrictions;
import deadhead.trace.study.Convergence;
import deadhead.trace.study.Convergence.Method;
import deadhead.trace.study.Convergence.Sample;
import deadhead.walkthrough.frames.Picture;
import deadhead.walkthrough.frames.Slide;
import deadhead.walkthrough.frames.Walkthrough;
import deadhead.walkthrough.frames.Walkthrough.Opening;
import deadhead.walkthrough.frames.Walkthrough.Part;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Plain column generation in one frame, and then each other method laid over it. */
public final class ConvergenceSlides {
    private final Instance instance;
    private final Map<Method, Convergence> runs;
    private final Notation say;

    private ConvergenceSlides(Instance instance, Map<Method, Convergence> runs) {
        this.instance = instance;
        this.runs = Map.copyOf(runs);
        say = new Notation(instance);
    }

    /** Of the runs that are known so far. */
    public static Walkthrough of(Instance instance, Map<Method, Convergence> runs) {
        ConvergenceSlides slides = new ConvergenceSlides(instance, runs);
        return new Walkthrough(
                "Convergence",
                Opening.APART,
                () -> Arrays.stream(Method.values())
                        .map(method -> new Part(Notation.capitalised(name(method)), slides.slide(method)))
                        .toList(),
                null);
    }

    private static String name(Method method) {
        return switch (method) {
            case PLAIN -> "plain";
            case SMOOTHING -> "with smoothing";
            case ONE_COLUMN -> "one column";
        };
    }

    private Slide slide(Method method) {
        Convergence plain = runs.get(Method.PLAIN);
        Convergence run = runs.get(method);
        if (plain == null
                || run == null
                || plain.iterations().isEmpty()
                || run.iterations().isEmpty()) {
            String why = plain == null || run == null
                    ? "It is being worked out."
                    : run.finished() && plain.finished()
                            ? "There is no edge to serve."
                            : "Here even one exact pricing would take too long.";
            return new Slide(
                    why, Picture.NONE, new Explanation(title(method), why), MapScene.plain(instance, "", List.of()));
        }
        int edge = instance.requiredEdges().stream()
                .map(Edge::id)
                .max(Comparator.comparingDouble(each -> travel(plain, each)))
                .orElseThrow();
        ConvergenceComparison plot = new ConvergenceComparison(
                instance,
                Stream.of(plain, run)
                        .distinct()
                        .map(each -> new Named(name(each.method()), each))
                        .toList(),
                edge);
        return new Slide(
                "",
                (sketch, area, positions) -> plot.draw(sketch, area),
                new Explanation(
                        title(method),
                        text(method, run),
                        Stream.of(plain, run)
                                .distinct()
                                .map(each -> summary(each, edge))
                                .toList()),
                new MapScene(
                        instance,
                        "",
                        null,
                        Restrictions.NONE,
                        List.of(),
                        List.of(),
                        List.of(MapScene.Emphasis.ofEdges("the edge whose π is plotted", List.of(edge))),
                        null,
                        Set.of(),
                        /* costs= */ false));
    }

    private static String title(Method method) {
        return switch (method) {
            case PLAIN -> "Column generation at the root, with no cuts";
            case SMOOTHING -> "With dual smoothing";
            case ONE_COLUMN -> "With one column an iteration";
        };
    }

    private String text(Method method, Convergence run) {
        return switch (method) {
            case PLAIN ->
                "The master comes down from %s, and is no bound on its way. The Lagrangian bound is one, but it jumps with the duals. Only exact pricing proves it, so the hollow ones were priced again for this picture."
                        .formatted(say.cost(run.iterations().get(0).value()));
            case SMOOTHING ->
                "Pricing sees a running average of the duals, and the master's own only when that finds no route. Averaged duals swing less, but they lag behind, so it does not pay on every town.";
            case ONE_COLUMN ->
                "Only the best route enters. Each LP is smaller, but a route helps only once others fit with it, so the master often stands still.";
        };
    }

    private String summary(Convergence run, int edge) {
        return "%s: %s %s, at %s; π(%s) moves %s on average"
                .formatted(
                        name(run.method()),
                        run.finished() ? "ends after" : "stopped after",
                        Notation.count(run.iterations().size(), "iteration"),
                        say.cost(run.last().value()),
                        say.edge(edge),
                        say.cost(
                                travel(run, edge) / Math.max(1, run.iterations().size() - 1)));
    }

    /** The sum of the changes in the edge's π. */
    private static double travel(Convergence run, int edge) {
        List<Sample> samples = run.iterations();
        return IntStream.range(1, samples.size())
                .mapToDouble(n -> Math.abs(samples.get(n).reward().get(edge)
                        - samples.get(n - 1).reward().get(edge)))
                .sum();
    }
}
