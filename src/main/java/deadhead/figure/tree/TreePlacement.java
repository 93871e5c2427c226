package deadhead.figure.tree;

import deadhead.figure.plots.Axis;
import deadhead.figure.shapes.Box;
import deadhead.figure.shapes.Legend;
import deadhead.figure.shapes.Page;
import deadhead.figure.shapes.Zoom;
import deadhead.layout.TidyTree;
import deadhead.model.EdgeValues;
import deadhead.model.Point;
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
 * @param radius of a node
 * @param levels for the arrangement by bound, the height of some round bounds; otherwise empty
 * @param cutoffLevel the height of the cutoff, where it is drawn
 * @param zoomLimit across and down, beyond which zooming would only add empty space
 */
public record TreePlacement(
        Map<Integer, Point> positions,
        Set<Integer> collapsed,
        double radius,
        Map<Double, Double> levels,
        OptionalDouble cutoffLevel,
        Point zoomLimit) {
    private static final double WIDEST_GAP = 130;
    private static final double TALLEST_LEVEL = 84;

    /** With {@code byBound}, each node lies at the height of its bound and not of its depth. */
    public static TreePlacement of(SearchState state, TidyTree tidy, boolean byBound, Page page, Zoom zoom) {
        TidyTree tree = byBound ? tidy.inColumns(state.nodes()) : tidy;
        Box extent = Box.of(tree.positions().values());
        Box frame = new Box(byBound ? 90 : 38, 26, page.width() - 38, page.height() - 2 * Legend.ROW - 30);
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
        double room = byBound ? 1.15 * gap * zoom.factor() : Math.min(gap * zoom.factor(), level * zoom.stretch());
        double radius = Math.max(2.5, Math.min(12, 0.42 * room));
        double widest = Math.max(4, 2 * WIDEST_GAP / Math.max(1e-3, gap));
        return new TreePlacement(
                positions,
                tree.collapsed(),
                radius,
                levels,
                byBound && hasCutoff ? OptionalDouble.of(height.applyAsDouble(cutoff)) : OptionalDouble.empty(),
                new Point(
                        widest, byBound ? Math.min(widest, 50) : Math.max(1.5, TALLEST_LEVEL / Math.max(0.1, level))));
    }

    /** The same, with the nodes elsewhere and the cutoff at another height. */
    public TreePlacement moved(Map<Integer, Point> elsewhere, OptionalDouble level) {
        return new TreePlacement(elsewhere, collapsed, radius, levels, level, zoomLimit);
    }
}
