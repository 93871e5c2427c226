package deadhead.figure;

import deadhead.explain.RunEffort;
import deadhead.figure.map.Layer;
import deadhead.figure.map.MapScenes;
import deadhead.figure.plots.RacePlot;
import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Mark;
import deadhead.figure.shapes.Page;
import deadhead.figure.shapes.Palette;
import deadhead.figure.shapes.Sketch;
import deadhead.figure.shapes.Zoom;
import deadhead.figure.tree.TreeFigure;
import deadhead.figure.tree.TreePlacement;
import deadhead.layout.TidyTree;
import deadhead.model.Point;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntToDoubleFunction;

/** Two runs of one instance: their efforts as a table, and for an export all that the window shows of them. */
public final class ComparisonFigure {
    private static final double SIDE = 640;
    private static final double TREE = 280;
    private static final double MAP = 380;
    private static final double FOOT = 190;
    private static final double HEAD = 56;

    private ComparisonFigure() {}

    /** A run as far as it is shown, and the node that is picked in it. */
    public record Side(RacePlot.Runner runner, SearchState state, NodeState node) {
        public Figure map(List<Point> layout, Page page) {
            return ExportFigures.map(MapScenes.of(state, node, null, Layer.usual()), layout, page);
        }
    }

    public static Figure pair(List<Side> sides, List<Point> layout, Palette palette) {
        Sketch sketch = new Sketch(new Page(2 * SIDE, HEAD + TREE + MAP + FOOT, palette));
        for (int i = 0; i < sides.size(); i++) {
            Side side = sides.get(i);
            double left = i * SIDE;
            sketch.boldText(new Point(left + 12, 16), side.runner.name(), 15, palette.route(i), Mark.Align.START);
            sketch.text(
                    new Point(left + 12, 38),
                    new RunEffort(side.state).summary("So far"),
                    palette.text(),
                    Mark.Align.START);
            Page ofTree = new Page(SIDE, TREE, palette);
            TidyTree tree = TidyTree.of(side.state.nodes(), side.node.id(), Set.of(), TidyTree.SMALL);
            sketch.include(
                    TreeFigure.draw(
                            side.state,
                            TreePlacement.byDepth(side.state, tree, ofTree, Zoom.FIT),
                            side.node.id(),
                            ofTree),
                    new Point(left, HEAD));
            sketch.include(side.map(layout, new Page(SIDE, MAP, palette)), new Point(left, HEAD + TREE));
        }
        double foot = HEAD + TREE + MAP;
        sketch.line(new Point(SIDE, 0), new Point(SIDE, foot), palette.faint(), 1);
        sketch.include(
                RacePlot.draw(
                        sides.get(0).state.instance(),
                        sides.stream().map(Side::runner).toList(),
                        OptionalInt.empty(),
                        new Page(1.4 * SIDE, FOOT, palette)),
                new Point(0, foot));
        sketch.include(effort(sides, new Page(0.6 * SIDE, FOOT, palette)), new Point(1.4 * SIDE, foot));
        return sketch.finish();
    }

    public static Figure effort(List<Side> sides, Page page) {
        Sketch sketch = new Sketch(page);
        Palette palette = page.palette();
        double row = Math.min(24, (page.height() - 8) / (RunEffort.NAMES.size() + 1));
        IntToDoubleFunction level = line -> 4 + (line + 0.5) * row;
        sketch.boldText(new Point(12, level.applyAsDouble(0)), "Effort", Sketch.TEXT, palette.text(), Mark.Align.START);
        sketch.line(new Point(12, 4 + row), new Point(page.width() - 12, 4 + row), palette.faint(), 1);
        for (int line = 0; line < RunEffort.NAMES.size(); line++) {
            sketch.text(
                    new Point(12, level.applyAsDouble(line + 1)),
                    RunEffort.NAMES.get(line),
                    palette.text(),
                    Mark.Align.START);
        }
        for (int i = 0; i < sides.size(); i++) {
            double right = (page.width() - 12) * (i == 0 ? 0.66 : 1);
            sketch.boldText(
                    new Point(right, level.applyAsDouble(0)),
                    i == 0 ? "left" : "right",
                    Sketch.TEXT,
                    palette.route(i),
                    Mark.Align.END);
            List<String> counts = new RunEffort(sides.get(i).state).counts();
            for (int line = 0; line < counts.size(); line++) {
                sketch.text(
                        new Point(right, level.applyAsDouble(line + 1)),
                        counts.get(line),
                        palette.text(),
                        Mark.Align.END);
            }
        }
        return sketch.finish();
    }
}
