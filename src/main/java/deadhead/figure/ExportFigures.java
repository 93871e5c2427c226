package deadhead.figure;

import deadhead.explain.Pseudocode;
import deadhead.figure.formulas.FormulationFigure;
import deadhead.figure.formulas.PseudocodeFigure;
import deadhead.figure.map.Layer;
import deadhead.figure.map.MapFigure;
import deadhead.figure.map.MapScene;
import deadhead.figure.map.MapScenes;
import deadhead.figure.map.Projection;
import deadhead.figure.map.Streets;
import deadhead.figure.plots.BoundsPlot;
import deadhead.figure.plots.ConvergencePlot;
import deadhead.figure.shapes.Box;
import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Page;
import deadhead.figure.shapes.Palette;
import deadhead.figure.shapes.Sketch;
import deadhead.figure.shapes.Zoom;
import deadhead.figure.tree.TreeFigure;
import deadhead.figure.tree.TreePlacement;
import deadhead.layout.TidyTree;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.trace.Event;
import deadhead.trace.StepSize;
import deadhead.trace.state.Bounds;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.Replay;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Figures of a run at a size that suits them, for when there is no window to take the size from. */
public final class ExportFigures {
    private static final double LARGEST = 6000;

    private ExportFigures() {}

    /** The node, or with none the end of the run as the window would show it. */
    public static Figure map(SearchState state, OptionalInt node, List<Point> layout) {
        double width = Math.max(720, Math.min(LARGEST, 150 * Math.sqrt(layout.size())));
        Page page = new Page(width, 0.6 * width, Palette.LIGHT);
        NodeState shown = node.isPresent()
                ? state.node(node.getAsInt())
                : state.bestAsNode().filter(best -> state.isAboutBestRoutes()).orElse(state.current());
        return map(MapScenes.of(state, shown, null, Layer.usual()), layout, page);
    }

    public static Figure map(MapScene scene, List<Point> layout, Page page) {
        return MapFigure.draw(
                scene,
                layout,
                Projection.fitting(Streets.framed(scene.instance(), layout), page, Zoom.FIT),
                page,
                OptionalDouble.empty());
    }

    public static Figure tree(SearchState state, OptionalInt node) {
        TidyTree tree = TidyTree.of(state.nodes(), node.orElse(Event.ROOT), Set.of(), TidyTree.MOST_VISIBLE);
        Box extent = Box.of(tree.positions().values());
        Page page = new Page(
                Math.max(560, Math.min(LARGEST, 110 * extent.width() + 140)),
                Math.min(LARGEST, 72 * extent.height() + 100),
                Palette.LIGHT);
        return TreeFigure.draw(
                state, TreePlacement.byDepth(state, tree, page, Zoom.FIT), node.orElse(Event.NO_NODE), page);
    }

    public static Figure bounds(SearchState state) {
        Replay replay = new Replay(state.instance(), state.settings());
        List<Bounds> steps = new ArrayList<>(List.of(replay.bounds()));
        for (Event event : state.events()) {
            replay.apply(event);
            if (StepSize.NODE.stopsAt(event)) {
                steps.add(replay.bounds());
            }
        }
        return BoundsPlot.draw(state.instance(), steps, OptionalDouble.empty(), new Page(900, 300, Palette.LIGHT));
    }

    public static Figure progress(SearchState state, NodeState node, Palette palette) {
        return ConvergencePlot.draw(state.instance(), node, new Page(700, 320, palette));
    }

    public static Figure formulation(
            SearchState state, NodeState node, @Nullable Selection selection, Palette palette) {
        return FormulationFigure.draw(state, node, selection, new Page(640, 340, palette));
    }

    public static Figure pseudocode(SearchState state, Palette palette) {
        return PseudocodeFigure.draw(
                Pseudocode.current(state, /* beforePricing= */ false), "", new Page(640, 246, palette));
    }

    /** A small picture of the network alone. */
    public static Figure thumbnail(Instance instance, List<Point> layout, Page page) {
        Sketch sketch = new Sketch(page);
        Projection projection = Projection.into(layout, new Box(8, 8, page.width() - 8, page.height() - 8), Zoom.FIT);
        Streets streets = new Streets(instance, layout, projection);
        instance.edges()
                .forEach(edge -> sketch.line(
                        streets.curve(edge.id()).points(),
                        edge.required() ? page.palette().text() : page.palette().muted(),
                        edge.required() ? 1.6 : 0.6));
        sketch.fill(
                Box.around(streets.at(instance.depot()), 8, 8), page.palette().fractional());
        return sketch.finish();
    }
}
