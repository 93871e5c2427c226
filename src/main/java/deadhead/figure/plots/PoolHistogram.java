package deadhead.figure.plots;

import deadhead.explain.Notation;
import deadhead.figure.shapes.Box;
import deadhead.figure.shapes.Mark;
import deadhead.figure.shapes.Palette;
import deadhead.figure.shapes.Sketch;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.trace.relaxation.Histogram;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Routes by their reduced cost, with the gap as a line that cuts most of them off.
 *
 * @param beyond the counts of further intervals as wide as the pool's
 * @param rest how many routes lie farther out still; null if that is not known
 */
public record PoolHistogram(
        Instance instance,
        Histogram pool,
        List<Integer> beyond,
        @Nullable Integer rest) {
    public void draw(Sketch sketch, Box area) {
        Palette palette = sketch.palette;
        List<Integer> counts =
                Stream.concat(pool.counts().stream(), beyond.stream()).toList();
        double step = pool.gap() / Histogram.INTERVALS;
        Axis across = new Axis(0, step * counts.size(), area.left() + 12, area.right() - 12);
        Axis up = new Axis(0, Math.max(1, Collections.max(counts)), area.bottom() - 38, area.top() + 38);
        double floor = up.start();

        for (int i = 0; i < counts.size(); i++) {
            Box bar = new Box(
                    across.place(i * step) + 1, up.place(counts.get(i)), across.place((i + 1) * step) - 1, floor);
            boolean kept = i < Histogram.INTERVALS;
            sketch.fill(bar, kept ? palette.solution() : palette.faint());
            Point top = new Point((bar.left() + bar.right()) / 2, bar.top() - 8);
            sketch.text(top, "" + counts.get(i), 12, kept ? palette.text() : palette.muted(), Mark.Align.MIDDLE);
        }

        Notation say = new Notation(instance);
        sketch.line(new Point(across.start(), floor), new Point(across.end(), floor), palette.muted(), 1);
        for (double tick : across.ticks(70)) {
            sketch.text(
                    new Point(across.place(tick), floor + 11), say.cost(tick), 12, palette.muted(), Mark.Align.MIDDLE);
        }
        sketch.text(
                new Point(across.start(), floor + 29),
                "routes, by their reduced cost",
                palette.muted(),
                Mark.Align.START);
        if (rest != null && rest > 0) {
            sketch.text(
                    new Point(across.end(), floor + 29), "and " + rest + " more →", palette.muted(), Mark.Align.END);
        }

        double line = across.place(pool.gap());
        sketch.dashed(List.of(new Point(line, area.top()), new Point(line, floor)), palette.alert(), 2);
        sketch.boldText(
                new Point(across.start(), area.top() + 8),
                "the pool: " + pool.routes(),
                Sketch.TEXT,
                palette.solution(),
                Mark.Align.START);
        double side = beyond.isEmpty() ? -8 : 8;
        sketch.boldText(
                new Point(line + side, area.top() + 8),
                "the gap, " + say.cost(pool.gap()),
                Sketch.TEXT,
                palette.alert(),
                beyond.isEmpty() ? Mark.Align.END : Mark.Align.START);
    }
}
