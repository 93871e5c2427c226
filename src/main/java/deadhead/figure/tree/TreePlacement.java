package deadhead.figure.tree;

import deadhead.explain.Notation;
import deadhead.figure.plots.Axis;
import deadhead.figure.shapes.Box;
import deadhead.figure.shapes.Legend;
import deadhead.figure.shapes.Page;
import deadhead.figure.shapes.Sketch;
import deadhead.figure.shapes.Zoom;
import deadhead.layout.TidyTree;
import deadhead.model.EdgeValues;
import deadhead.model.Point;
import deadhead.trace.Event;
import deadhead.trace.state.SearchState;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * Where the tree's nodes belong on a page. The window lets them glide there.
 *
 * @param gap between neighbours
 * @param radius of a node
 * @param textSize of the labels
 * @param levels for the arrangement by bound, the height of some round bounds; otherwise empty
 * @param cutoffLevel the height of the cutoff, where it is drawn
 * @param zoomLimit across and down, beyond which zooming would only add empty space
 */
public record TreePlacement(
        Map<Integer, Point> positions,
        Set<Integer> collapsed,
        double gap,
        double radius,
        double textSize,
        Map<Double, Double> levels,
        OptionalDouble cutoffLevel,
        Point zoomLimit) {
    private static final double WIDEST_GAP = 130;
    private static final double TALLEST_LEVEL = 84;
    private static final double SMALLEST_TEXT = 10;

    /** A narrow page makes the tree narrower before it makes the text smaller than this. */
    private static final double SMALL_TEXT = 11.5;

    /** The radius of a node that has all the room it needs, which is more for long numbers. */
    public static double fullRadius(SearchState state) {
        return Math.max(12, 0.6 * Sketch.width(Integer.toString(state.nodes().size() - 1), SMALL_TEXT));
    }

    public static TreePlacement byDepth(SearchState state, TidyTree tidy, Page page, Zoom zoom) {
        return of(state, tidy, /* byBound= */ false, page, zoom);
    }

    /** With {@code byBound}, each node lies at the height of its bound and not of its depth. */
    public static TreePlacement of(SearchState state, TidyTree tidy, boolean byBound, Page page, Zoom zoom) {
        // In units of the text's size: the widest bound, and the room from a node to its neighbour with that between.
        double boundWidth = Sketch.width(
                new Notation(state.instance())
                                .cost(Math.floor(state.node(Event.ROOT).bound())) + ".00",
                1);
        double pitch = boundWidth + 2.9;
        Box frame = new Box(
                byBound ? 80 : 26,
                20,
                page.width() - 16 - boundWidth * Sketch.TEXT,
                page.height() - 2 * Legend.ROW - 18);
        TidyTree tree = byBound ? tidy.inColumns(state.nodes()) : narrowed(tidy, frame.width() / pitch);
        Box extent = Box.of(tree.positions().values());
        double gap = Math.min(WIDEST_GAP, frame.width() / Math.max(0.01, extent.width()));
        double level = Math.min(TALLEST_LEVEL, frame.height() / Math.max(0.01, extent.height()));
        double cutoff = state.bounds().cutoff();
        boolean hasCutoff = Double.isFinite(cutoff);
        // Whatever lies beyond the cutoff is drawn just under its line, so that it cannot squeeze the rest.
        Axis axis = Axis.spanning(
                DoubleStream.concat(
                        DoubleStream.of(cutoff),
                        tree.positions().keySet().stream()
                                .mapToDouble(
                                        id -> Math.min(cutoff, state.node(id).bound()))),
                frame.top(),
                frame.bottom() - 26);
        Map<Integer, Point> positions = new LinkedHashMap<>();
        tree.positions().forEach((id, at) -> {
            double bound = state.node(id).bound();
            double y = !byBound
                    ? frame.top() + at.y() * level
                    : bound > cutoff + EdgeValues.TOLERANCE || Double.isInfinite(bound)
                            ? frame.bottom()
                            : axis.place(bound);
            positions.put(
                    id,
                    zoom.apply(new Point(
                            frame.centre().x() + (at.x() - extent.centre().x()) * gap, y)));
        });
        DoubleUnaryOperator height =
                bound -> zoom.apply(new Point(0, axis.place(bound))).y();
        Map<Double, Double> levels = new TreeMap<>();
        Arrays.stream(byBound ? axis.ticks(36 / zoom.stretch()) : new double[0])
                .forEach(tick -> levels.put(tick, height.applyAsDouble(tick)));
        double across = gap * zoom.factor();
        double down = byBound ? TALLEST_LEVEL : level * zoom.stretch();
        double textSize = Math.max(
                SMALLEST_TEXT, Math.min(Sketch.TEXT, Math.min((byBound ? 2 : 1) * across / pitch, down / 2.9)));
        // Nodes shrink to leave a line of text between two levels, but only as far as their numbers stay legible.
        double leavingALine = Math.max(TreeFigure.ROOM_FOR_TEXT, (down - textSize - 3) / 2);
        double radius = Math.max(
                2.5,
                Math.min(
                        Math.min(fullRadius(state), leavingALine),
                        0.42 * Math.min(byBound ? 1.15 * across : across, down)));
        double widest = Math.max(4, 2 * WIDEST_GAP / Math.max(1e-3, gap));
        return new TreePlacement(
                positions,
                tree.collapsed(),
                across,
                radius,
                textSize,
                levels,
                byBound && hasCutoff ? OptionalDouble.of(height.applyAsDouble(cutoff)) : OptionalDouble.empty(),
                new Point(
                        widest, byBound ? Math.min(widest, 50) : Math.max(1.5, TALLEST_LEVEL / Math.max(0.1, level))));
    }

    /** The same, with the nodes elsewhere and the cutoff at another height. */
    public TreePlacement moved(Map<Integer, Point> elsewhere, OptionalDouble level) {
        return new TreePlacement(elsewhere, collapsed, gap, radius, textSize, levels, level, zoomLimit);
    }

    /** Narrows the tree where that lets each node keep its labels. With text of size 1, {@code room} gaps would fit. */
    private static TidyTree narrowed(TidyTree tree, double room) {
        double width = Math.max(room / SMALL_TEXT, tree.widestLevel() - 1);
        boolean helps = width < Box.of(tree.positions().values()).width() && width <= room / SMALLEST_TEXT;
        return helps ? tree.narrowedTo(width) : tree;
    }
}
