package deadhead.figure.plots;

import deadhead.explain.Notation;
import deadhead.figure.shapes.Box;
import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Ink;
import deadhead.figure.shapes.Mark;
import deadhead.figure.shapes.Page;
import deadhead.figure.shapes.Palette;
import deadhead.figure.shapes.Sketch;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.trace.state.Bounds;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The timeline: the lower bound, the cutoff and the best routes, step by step. */
public final class BoundsPlot {
    private static final double LEFT = 64;
    private static final double RIGHT = 150;

    private BoundsPlot() {}

    /** The step that lies at this x of the page. */
    public static double stepAt(double x, int steps, Page page) {
        return steps(steps, page).value(x);
    }

    /**
     * Draws the bounds after each step; the first entry is the start.
     *
     * @param cursor the step shown in the other views, which may lie between two; none in a figure for print
     */
    public static Figure draw(Instance instance, List<Bounds> steps, OptionalDouble cursor, Page page) {
        Sketch sketch = new Sketch(page);
        Palette palette = page.palette();
        Notation say = new Notation(instance);
        Axis x = cursor.isPresent()
                ? steps(steps.size(), page)
                : new Axis(0, Math.max(1, steps.size() - 1), LEFT, page.width() - RIGHT);
        // The bound of the services alone lies so low that it would flatten all that follows.
        double trivial = steps.get(0).lower();
        boolean risen = steps.stream().anyMatch(step -> step.lower() > trivial);
        Axis even = Axis.spanning(
                steps.stream()
                        .flatMapToDouble(step -> DoubleStream.of(
                                risen && step.lower() == trivial ? Double.NaN : step.lower(),
                                step.cutoff(),
                                step.best())),
                page.height() - 11,
                13);
        double proven = steps.stream()
                .mapToDouble(Bounds::lower)
                .filter(Double::isFinite)
                .max()
                .orElse(trivial);
        Scale y = Scale.of(even, cursor.isPresent() ? proven : even.high());
        sketch.line(
                new Point(LEFT, page.height() - 3),
                new Point(page.width() - RIGHT, page.height() - 3),
                palette.faint(),
                1);
        for (double tick : page.height() > 150 && !y.isBroken() ? even.ticks(40) : new double[0]) {
            sketch.line(new Point(LEFT, y.place(tick)), new Point(x.end(), y.place(tick)), palette.faint(), 1);
            if (Math.min(even.start() - y.place(tick), y.place(tick) - even.end()) > 14) {
                sketch.text(new Point(LEFT - 8, y.place(tick)), say.cost(tick), 12, palette.muted(), Mark.Align.END);
            }
        }
        if (y.isBroken()) {
            sketch.dashed(
                    List.of(new Point(LEFT, y.place(proven)), new Point(x.end(), y.place(proven))), palette.faint(), 1);
        }
        for (double level : y.ends()) {
            if (level == y.low()
                    || steps.stream()
                            .anyMatch(
                                    step -> step.lower() == level || step.cutoff() == level || step.best() == level)) {
                sketch.text(
                        new Point(LEFT - 8, y.place(level)),
                        say.cost(level),
                        Sketch.width(say.cost(level), 12) < LEFT - 2 ? 12 : 11,
                        palette.muted(),
                        Mark.Align.END);
            }
        }
        boolean cutoffApart = steps.stream().anyMatch(step -> step.cutoff() < step.best());
        sketch.line(staircase(steps, Bounds::best, x, y::place), palette.solution(), 2.4);
        if (cutoffApart) {
            sketch.dashed(staircase(steps, Bounds::cutoff, x, y::place), palette.alert(), 1.8);
        }
        sketch.line(
                staircase(steps, step -> step.lower() < y.low() ? Double.NaN : step.lower(), x, y::place),
                palette.branch(),
                2.4);
        cursor.ifPresent(step -> cursor(sketch, steps, step, x, y));
        key(sketch, 12, "best routes", palette.solution());
        if (cutoffApart) {
            key(sketch, page.height() / 2, "cutoff", palette.alert());
        }
        key(sketch, page.height() - 12, "lower bound", palette.branch());
        return sketch.finish();
    }

    /** The present, with the future that is already known paled. */
    private static void cursor(Sketch sketch, List<Bounds> steps, double step, Axis x, Scale y) {
        Palette palette = sketch.palette;
        double height = sketch.page.height();
        double now = x.place(step);
        sketch.fill(
                new Box(now, 0, Math.max(now, x.place(steps.size() - 1.0) + 2), height - 4),
                palette.paper().faded(0.65));
        sketch.line(new Point(now, 3), new Point(now, height - 3), palette.text(), 1.5);
        sketch.area(
                List.of(new Point(now - 6, 0), new Point(now + 6, 0), new Point(now, 7)), palette.text(), Ink.NONE, 0);
        Bounds shown = steps.get((int) step);
        if (Double.isFinite(shown.best())) {
            sketch.disc(new Point(now, y.place(shown.best())), 4, palette.solution(), Ink.NONE, 0);
        }
        if (shown.lower() >= y.low() && Double.isFinite(shown.lower())) {
            sketch.disc(new Point(now, y.place(shown.lower())), 4, palette.branch(), Ink.NONE, 0);
        }
        if (steps.size() < 7) {
            sketch.text(
                    new Point(x.end(), height / 2), "Timeline: drag to go back", 12, palette.muted(), Mark.Align.END);
        }
    }

    private static Axis steps(int count, Page page) {
        return new Axis(0, Math.max(10, count - 1), LEFT, page.width() - RIGHT);
    }

    private static void key(Sketch sketch, double y, String meaning, Ink ink) {
        Point at = new Point(sketch.page.width() - RIGHT + 20, y);
        sketch.line(at, at.plus(16, 0), ink, 2.4);
        sketch.text(at.plus(22, 0), meaning, 12, sketch.palette.muted(), Mark.Align.START);
    }

    static List<Point> staircase(List<Bounds> steps, ToDoubleFunction<Bounds> value, Axis x, DoubleUnaryOperator y) {
        List<Point> points = new ArrayList<>();
        for (int step = 0; step < steps.size(); step++) {
            double level = value.applyAsDouble(steps.get(step));
            if (Double.isFinite(level)) {
                Point point = new Point(x.place(step), y.applyAsDouble(level));
                Point last = points.isEmpty() ? point : points.get(points.size() - 1);
                if (points.isEmpty() || Math.abs(point.y() - last.y()) > 0.2 || step == steps.size() - 1) {
                    points.add(new Point(point.x(), last.y()));
                    points.add(point);
                }
            }
        }
        return points;
    }

    /** The vertical axis. Poor first routes would flatten the lower bound, so up to its highest value it gets at least half the height. */
    private record Scale(Axis under, Axis over) {
        static Scale of(Axis even, double proven) {
            double middle = (even.start() + even.end()) / 2;
            return proven > even.low() && even.place(proven) > middle
                    ? new Scale(
                            new Axis(even.low(), proven, even.start(), middle),
                            new Axis(proven, even.high(), middle, even.end()))
                    : new Scale(even, even);
        }

        boolean isBroken() {
            return !under.equals(over);
        }

        double low() {
            return under.low();
        }

        double[] ends() {
            return DoubleStream.of(under.low(), under.high(), over.high())
                    .distinct()
                    .toArray();
        }

        double place(double value) {
            return value <= under.high() ? under.place(value) : over.place(value);
        }
    }
}
