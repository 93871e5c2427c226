package deadhead.figure.plots;

import deadhead.explain.Notation;
import deadhead.figure.shapes.Box;
import deadhead.figure.shapes.Ink;
import deadhead.figure.shapes.Legend;
import deadhead.figure.shapes.Mark;
import deadhead.figure.shapes.Sketch;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.trace.study.Convergence;
import deadhead.trace.study.Convergence.Sample;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Runs of column generation, one laid over the other: above, the master's value and the Lagrangian bound, and below, one dual. */
public record ConvergenceComparison(Instance instance, List<Named> runs, int edge) {
    private static final double LEFT = 52;
    private static final Point DOWN = new Point(0, 1);

    public void draw(Sketch sketch, Box area) {
        Notation say = new Notation(instance);
        double bottom = area.bottom() - 2 * Legend.ROW - 16;
        double split = area.top() + 0.7 * (bottom - area.top());
        int longest = runs.stream()
                .mapToInt(named -> named.run.iterations().size())
                .max()
                .orElseThrow();
        Axis x = new Axis(1, Math.max(5, longest), area.left() + LEFT, area.right() - 6);
        // The first bounds lie so far down that they would flatten the rest.
        double end = runs.get(0).run.last().value();
        double room = Math.max(1, runs.get(0).run.iterations().get(0).value() - end);
        Axis y = new Axis(end - room, end + room, split - 20, area.top() + 6);
        Axis dual = Axis.spanning(
                runs.stream()
                        .flatMap(named -> named.run.iterations().stream())
                        .mapToDouble(sample -> sample.reward().get(edge)),
                bottom,
                split + 14);
        ConvergencePlot.grid(sketch, say, x, y);
        ConvergencePlot.grid(sketch, say, x, dual);
        sketch.line(new Point(area.left(), split - 6), new Point(x.end(), split - 6), sketch.palette.muted(), 1);
        sketch.text(
                new Point(x.end(), split + 4),
                "the dual π(" + say.edge(edge) + ")",
                12,
                sketch.palette.text(),
                Mark.Align.END);
        for (double tick : x.ticks(70)) {
            sketch.text(
                    new Point(x.place(tick), bottom + 11),
                    tick % 1 == 0 && x.place(tick) > x.start() + 20 ? Notation.number(tick) : "",
                    12,
                    sketch.palette.muted(),
                    Mark.Align.MIDDLE);
        }
        sketch.text(new Point(area.left(), bottom + 11), "iteration", 12, sketch.palette.muted(), Mark.Align.START);

        Legend legend = new Legend();
        for (int i = 0; i < runs.size(); i++) {
            Ink ink = sketch.palette.route(i);
            List<Sample> samples = runs.get(i).run.iterations();
            sketch.line(points(samples, Sample::value, x, y), ink, 2.4);
            sketch.line(points(samples, sample -> sample.reward().get(edge), x, dual), ink, 1.5);
            for (int n = 0; n < samples.size(); n++) {
                if (samples.get(n).lagrangian() >= y.low()) {
                    dot(
                            sketch,
                            new Point(x.place(n + 1), y.place(samples.get(n).lagrangian())),
                            ink,
                            samples.get(n).proven());
                } else {
                    sketch.arrowhead(new Point(x.place(n + 1), y.start() + 4), DOWN, 3.5, ink);
                }
            }
            legend.addLine(sketch, "master, " + runs.get(i).name, ink, 2.4);
        }
        legend.add(
                "Lagrangian bound, proven by the run",
                at -> dot(sketch, at, sketch.palette.text(), /* proven= */ true));
        legend.add(
                "the same, worked out for this picture",
                at -> dot(sketch, at, sketch.palette.text(), /* proven= */ false));
        legend.add("below the plot", at -> sketch.arrowhead(at, DOWN, 3.5, sketch.palette.text()));
        legend.draw(sketch);
    }

    private static void dot(Sketch sketch, Point at, Ink ink, boolean proven) {
        sketch.disc(at, proven ? 3.6 : 2.6, proven ? ink : sketch.palette.paper(), ink, 1.3);
    }

    private static List<Point> points(List<Sample> samples, ToDoubleFunction<Sample> value, Axis x, Axis y) {
        return IntStream.range(0, samples.size())
                .mapToObj(n -> new Point(x.place(n + 1), y.place(value.applyAsDouble(samples.get(n)))))
                .toList();
    }

    /** A run with at least one iteration, and what the legend calls it. */
    public record Named(String name, Convergence run) {}
}
