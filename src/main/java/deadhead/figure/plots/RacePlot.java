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
import java.util.stream.DoubleStream;

/** The bounds of several runs against the number of nodes that each has solved. */
public final class RacePlot {
    private RacePlot() {}

    public static Figure draw(Instance instance, List<Runner> runners, Page page) {
        Sketch sketch = new Sketch(page);
        Palette palette = page.palette();
        int longest = runners.stream()
                .mapToInt(runner -> runner.afterEachNode().size())
                .max()
                .orElse(0);
        Axis x = new Axis(1, Math.max(6, longest), 76, page.width() - 30);
        Axis y = Axis.spanning(
                runners.stream()
                        .flatMap(runner -> runner.afterEachNode().stream())
                        .flatMapToDouble(bounds -> DoubleStream.of(bounds.lower(), bounds.best())),
                page.height() - 2 * Legend.ROW - 14,
                12);
        for (double tick : longest == 0 ? new double[0] : y.ticks(26)) {
            sketch.line(new Point(x.start(), y.place(tick)), new Point(x.end(), y.place(tick)), palette.faint(), 1);
            sketch.text(
                    new Point(x.start() - 10, y.place(tick)),
                    new Notation(instance).cost(tick),
                    12,
                    palette.muted(),
                    Mark.Align.END,
                    false);
        }
        Arrays.stream(x.ticks(60))
                .filter(tick -> !EdgeValues.isFractional(tick))
                .forEach(tick -> sketch.text(
                        new Point(x.place(tick), y.start() + 16),
                        Notation.number(tick),
                        12,
                        palette.muted(),
                        Mark.Align.MIDDLE,
                        false));
        Legend legend = new Legend();
        for (int r = 0; r < runners.size(); r++) {
            List<Bounds> steps = runners.get(r).afterEachNode();
            Ink ink = palette.route(r);
            Axis fromZero = new Axis(0, x.high() - 1, x.start(), x.end());
            List<Point> lower = BoundsPlot.staircase(steps, Bounds::lower, fromZero, y);
            sketch.dashed(BoundsPlot.staircase(steps, Bounds::best, fromZero, y), ink, 1.5);
            sketch.line(lower, ink, 4 - 2 * r);
            if (!lower.isEmpty()) {
                sketch.disc(lower.get(lower.size() - 1), 6 - 2 * r, ink, Ink.NONE, 0);
            }
            legend.addLine(
                    sketch,
                    (r == 0 ? "left" : "right") + ", lower bound: "
                            + runners.get(r).name(),
                    ink,
                    4 - 2 * r);
        }
        legend.addDashed(sketch, "best routes", palette.muted());
        legend.draw(sketch);
        sketch.text(new Point(x.end(), page.height() - 11), "nodes solved", 12, palette.muted(), Mark.Align.END, false);
        return sketch.finish();
    }

    public record Runner(String name, List<Bounds> afterEachNode) {}
}
