package deadhead.figure.plots;

import deadhead.explain.Notation;
import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Ink;
import deadhead.figure.shapes.Legend;
import deadhead.figure.shapes.Mark;
import deadhead.figure.shapes.Page;
import deadhead.figure.shapes.Palette;
import deadhead.figure.shapes.Sketch;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.trace.Event;
import deadhead.trace.Event.CutsAdded;
import deadhead.trace.Event.Priced;
import deadhead.trace.Event.Relaxed;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.state.NodeState;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** How one node was solved: the master's value falls as routes are added, and rises at each round of cuts. */
public final class ConvergencePlot {
    private ConvergencePlot() {}

    public static Figure draw(Instance instance, NodeState node, Page page) {
        Sketch sketch = new Sketch(page);
        Palette palette = page.palette();
        List<Sample> samples = new ArrayList<>();
        List<Integer> cutRounds = new ArrayList<>();
        for (Event event : node.history()) {
            if (event instanceof Priced priced && !priced.artificial()) {
                samples.add(new Sample(
                        priced.value(), priced.lagrangian() == null ? Double.NaN : priced.lagrangian(), Double.NaN));
            } else if (event instanceof Relaxed relaxed) {
                Relaxation lp = relaxed.relaxation();
                samples.add(
                        relaxed.oneIndex()
                                ? new Sample(Double.NaN, Double.NaN, relaxed.bound())
                                : new Sample(
                                        lp == null || lp.isArtificial() ? Double.NaN : lp.value(),
                                        Double.NaN,
                                        Double.NaN));
            } else if (event instanceof CutsAdded) {
                cutRounds.add(samples.size());
            }
        }
        if (samples.isEmpty()) {
            sketch.text(
                    sketch.bounds().centre(),
                    "No LP has been solved at this node.",
                    palette.muted(),
                    Mark.Align.MIDDLE);
            return sketch.finish();
        }
        Axis x = new Axis(0, Math.max(4, samples.size() - 1), 66, page.width() - 14);
        // The first bounds can lie so far below that they would flatten the rest, and are then left off the plot.
        double[] proven = node.all(Relaxed.class).stream()
                .filter(relaxed -> relaxed.bound() > instance.serviceCost())
                .mapToDouble(Relaxed::bound)
                .toArray();
        double ceiling = samples.stream()
                .mapToDouble(Sample::value)
                .filter(Double::isFinite)
                .max()
                .orElse(node.bound());
        double floor =
                proven.length == 0 ? 2 * node.bound() - ceiling : Math.min(proven[0], 2 * node.bound() - ceiling);
        Axis y = Axis.spanning(
                samples.stream()
                        .flatMapToDouble(sample -> DoubleStream.concat(
                                DoubleStream.of(sample.value),
                                DoubleStream.of(sample.lagrangian, sample.oneIndex)
                                        .filter(bound -> bound >= floor))),
                page.height() - Legend.ROW - 14,
                12);
        grid(sketch, new Notation(instance), x, y);
        cutRounds.forEach(round -> sketch.dashed(
                List.of(new Point(x.place(round - 0.5), y.start()), new Point(x.place(round - 0.5), y.end())),
                palette.capacity(),
                1));
        List<Point> values = series(samples, Sample::value, x, y);
        sketch.line(values, palette.text(), 2);
        values.stream().limit(1).forEach(point -> sketch.disc(point, 2.5, palette.text(), Ink.NONE, 0));

        Legend legend = new Legend();
        dots(
                series(samples, Sample::oneIndex, x, y),
                "one-index LP",
                at -> sketch.disc(at, 3, palette.paper(), palette.muted(), 1.5),
                legend);
        if (!values.isEmpty()) {
            legend.addLine(sketch, "master's value", palette.text(), 2);
        }
        dots(
                series(samples, Sample::lagrangian, x, y),
                "Lagrangian bound",
                at -> sketch.disc(at, 3.2, palette.branch(), Ink.NONE, 0),
                legend);
        if (!cutRounds.isEmpty()) {
            legend.addDashed(sketch, "cuts", palette.capacity());
        }
        legend.draw(sketch);
        return sketch.finish();
    }

    static void grid(Sketch sketch, Notation say, Axis x, Axis y) {
        for (double tick : y.ticks(24)) {
            sketch.line(
                    new Point(x.start(), y.place(tick)), new Point(x.end(), y.place(tick)), sketch.palette.faint(), 1);
            sketch.text(
                    new Point(x.start() - 8, y.place(tick)),
                    say.cost(tick),
                    12,
                    sketch.palette.muted(),
                    Mark.Align.END);
        }
    }

    private static void dots(List<Point> points, String meaning, Consumer<Point> dot, Legend legend) {
        points.forEach(dot);
        if (!points.isEmpty()) {
            legend.add(meaning, dot);
        }
    }

    private static List<Point> series(List<Sample> samples, ToDoubleFunction<Sample> value, Axis x, Axis y) {
        return IntStream.range(0, samples.size())
                .filter(i -> value.applyAsDouble(samples.get(i)) >= y.low())
                .mapToObj(i -> new Point(x.place(i), y.place(value.applyAsDouble(samples.get(i)))))
                .toList();
    }

    /** One solve of the LP; NaN where there is nothing to plot. */
    private record Sample(double value, double lagrangian, double oneIndex) {}
}
