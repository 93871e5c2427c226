package deadhead.figure.tree;

import deadhead.figure.shapes.Box;
import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Page;
import deadhead.figure.shapes.Palette;
import deadhead.figure.shapes.Sketch;
import deadhead.figure.shapes.Zoom;
import deadhead.model.Point;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The whole tree in a corner of a zoomed one, with a frame around the part in view. */
public record Minimap(Page page, Zoom zoom) {
    private static final double SCALE = 0.24;
    private static final double MARGIN = 6;

    /** Nodes this close together are one dot. */
    private static final int DOT = 2;

    /** The point of the fitted tree that a point of the page stands for, if that is on the minimap. */
    public Optional<Point> target(Point onPage) {
        return isShown() && box().contains(Box.around(onPage, 0, 0))
                ? Optional.of(onPage.minus(corner()).times(1 / SCALE))
                : Optional.empty();
    }

    /** The figure with the minimap on top, given where the nodes are on its page. */
    public Figure over(Figure tree, Collection<Point> nodes) {
        if (!isShown()) {
            return tree;
        }
        Sketch sketch = new Sketch(page);
        Palette palette = page.palette();
        sketch.area(box().corners(), palette.paper(), palette.muted(), 1);
        Map<Integer, BitSet> rows = new TreeMap<>();
        for (Point node : nodes) {
            Point dot = shrunk(node).minus(corner()).times(1.0 / DOT);
            rows.computeIfAbsent((int) dot.y(), row -> new BitSet()).set((int) dot.x());
        }
        rows.forEach((row, dots) -> drawRow(sketch, row, dots));
        Box view = Box.of(List.of(shrunk(new Point(0, 0)), shrunk(page.centre().times(2))));
        sketch.area(
                Box.around(view.centre(), Math.max(4, view.width()), Math.max(4, view.height()))
                        .corners(),
                palette.fractional().faded(0.15),
                palette.fractional(),
                1.5);
        return new Figure(
                page,
                Stream.concat(tree.marks().stream(), sketch.finish().marks().stream())
                        .toList(),
                tree.hotspots());
    }

    private void drawRow(Sketch sketch, int row, BitSet dots) {
        for (int from = dots.nextSetBit(0); from >= 0; from = dots.nextSetBit(dots.nextClearBit(from))) {
            Point start = corner().plus(from * DOT, row * DOT);
            sketch.fill(
                    new Box(start.x(), start.y(), corner().x() + dots.nextClearBit(from) * DOT, start.y() + DOT),
                    page.palette().muted());
        }
    }

    private boolean isShown() {
        return zoom.factor() > 1.5;
    }

    /** A point of the page on the minimap, or on its border when it lies beyond. */
    private Point shrunk(Point onPage) {
        Point fitted = zoom.fitted(onPage);
        return corner().plus(
                        SCALE * Math.max(0, Math.min(page.width(), fitted.x())),
                        SCALE * Math.max(0, Math.min(page.height(), fitted.y())));
    }

    private Point corner() {
        return new Point(page.width() * (1 - SCALE) - MARGIN, MARGIN);
    }

    private Box box() {
        return Box.of(List.of(corner(), corner().plus(SCALE * page.width(), SCALE * page.height())));
    }
}
