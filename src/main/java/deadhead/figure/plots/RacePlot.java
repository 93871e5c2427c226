package deadhead.figure.plots;

import deadhead.explain.Notation;
import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Ink;
import deadhead.figure.shapes.Legend;
import deadhead.figure.shapes.Mark;
import deadhead.figure.shapes.Page;
import deadhead.figure.shapes.Palette;
import deadhead.figure.shapes.Sketch;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.trace.state.Bounds;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;

/** The bounds of several runs against the number of nodes that each has solved. */
public final class RacePlot {
    private RacePlot() {}

    /** The line that stands for this runner, to put beside its name. */
    public static Figure key(int runner, Page page) {
        Sketch sketch = new Sketch(page);
        double y = page.height() / 2;
        sketch.line(
                new Point(3, y), new Point(page.width() - 3, y), page.palette().route(runner), 4);
        return sketch.finish();
    }

    /** The checkpoint is the number of nodes after which the bounds are scored, if they are. */
    public static Figure draw(Instance instance, List<Runner> runners, OptionalInt checkpoint, Page page) {
        Sketch sketch = new Sketch(page);
        Palette palette = page.palette();
        int longest = runners.stream()
                .mapToInt(runner -> runner.afterEachNode().size())
                .max()
                .orElse(0);
        Axis x = new Axis(1, Math.max(Math.max(6, checkpoint.orElse(0)), longest), 76, page.width() - 30);
        // Poor first routes lie so high that they would flatten the rest, so only the latest set the scale.
        Axis y = Axis.spanning(
                runners.stream()
                        .map(Runner::afterEachNode)
                        .filter(steps -> !steps.isEmpty())
                        .flatMapToDouble(steps -> DoubleStream.concat(
                                steps.stream().mapToDouble(Bounds::lower),
                                DoubleStream.of(steps.get(steps.size() - 1).best()))),
                page.height() - 2 * Legend.ROW - 14,
                12);
        for (double tick : longest == 0 ? new double[0] : y.ticks(26)) {
            sketch.line(new Point(x.start(), y.place(tick)), new Point(x.end(), y.place(tick)), palette.faint(), 1);
            sketch.text(
                    new Point(x.start() - 10, y.place(tick)),
                    new Notation(instance).cost(tick),
                    12,
                    palette.muted(),
                    Mark.Align.END);
        }
        Arrays.stream(x.ticks(60))
                .filter(tick -> !EdgeValues.isFractional(tick))
                .forEach(tick -> sketch.text(
                        new Point(x.place(tick), y.start() + 16),
                        Notation.number(tick),
                        12,
                        palette.muted(),
                        Mark.Align.MIDDLE));
        Legend legend = new Legend();
        checkpoint.ifPresent(nodes -> {
            Ink band = palette.fractional().faded(0.3);
            sketch.line(new Point(x.place(nodes), y.start() + 4), new Point(x.place(nodes), y.end() - 4), band, 8);
            legend.addLine(sketch, "scored here", band, 8);
        });
        for (int r = 0; r < runners.size(); r++) {
            List<Bounds> steps = runners.get(r).afterEachNode();
            Ink ink = palette.route(r);
            Axis fromZero = new Axis(0, x.high() - 1, x.start(), x.end());
            List<Point> lower = BoundsPlot.staircase(steps, Bounds::lower, fromZero, y::place);
            sketch.dashed(
                    BoundsPlot.staircase(
                            steps, step -> step.best() > y.high() ? Double.NaN : step.best(), fromZero, y::place),
                    ink,
                    3 - 1.5 * r);
            sketch.line(lower, ink, 4 - 2 * r);
            if (!lower.isEmpty()) {
                sketch.disc(lower.get(lower.size() - 1), 6 - 2 * r, ink, Ink.NONE, 0);
            }
            // Both sides can have the same variant.
            String name =
                    runners.get(0).name().equals(runners.get(runners.size() - 1).name())
                            ? (r == 0 ? "left" : "right")
                            : runners.get(r).name();
            legend.addLine(sketch, name + ": lower bound", ink, 4 - 2 * r);
        }
        legend.addDashed(sketch, "best routes", palette.muted());
        legend.draw(sketch);
        sketch.text(new Point(x.end(), page.height() - 11), "nodes solved", 12, palette.muted(), Mark.Align.END);
        return sketch.finish();
    }

    public record Runner(String name, List<Bounds> afterEachNode) {}
}
