package deadhead.figure.tree;

import static java.util.Objects.requireNonNull;

import deadhead.explain.Notation;
import deadhead.figure.shapes.Box;
import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Ink;
import deadhead.figure.shapes.Legend;
import deadhead.figure.shapes.Mark;
import deadhead.figure.shapes.Page;
import deadhead.figure.shapes.Palette;
import deadhead.figure.shapes.Sketch;
import deadhead.model.Point;
import deadhead.trace.Event;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.NodeState.Status;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Draws the search tree. Shape and colour both tell a node's state, as in Gecode's Gist. */
public final class TreeFigure {
    /** The radius from which nodes are labelled. */
    public static final double ROOM_FOR_TEXT = 8;

    /** Of the scale beside a tree that is arranged by bound. */
    static final double SCALE_WIDTH = 56;

    /** The width of the smallest node. */
    private static final double SPECK = 5;

    private final SearchState state;
    private final TreePlacement placement;
    private final Sketch sketch;
    private final Palette palette;
    private final Notation say;
    private final Legend legend = new Legend();
    private final double radius;

    private TreeFigure(SearchState state, TreePlacement placement, Page page) {
        this.state = state;
        this.placement = placement;
        sketch = new Sketch(page);
        palette = page.palette();
        say = new Notation(state.instance());
        radius = placement.radius();
    }

    /** Draws the tree, with the path to the selected node picked out; {@link Event#NO_NODE} selects none. */
    public static Figure draw(SearchState state, TreePlacement placement, int selected, Page page) {
        return draw(state, placement, selected, List.of(selected), /* constraints= */ true, page);
    }

    /** For a question: a ring round each of these nodes, and no branch's constraint, which another question may ask. */
    public static Figure drawMarking(SearchState state, TreePlacement placement, List<Integer> marked, Page page) {
        return draw(state, placement, Event.NO_NODE, marked, /* constraints= */ false, page);
    }

    private static Figure draw(
            SearchState state,
            TreePlacement placement,
            int selected,
            List<Integer> marked,
            boolean constraints,
            Page page) {
        TreeFigure tree = new TreeFigure(state, placement, page);
        Set<Integer> path = new HashSet<>();
        for (int id = selected; id != Event.NO_NODE; id = state.node(id).parent()) {
            path.add(id);
        }
        List<NodeState> nodes = tree.worthDrawing(path);
        tree.levels();
        nodes.stream()
                .filter(node -> node.id() != Event.ROOT)
                .forEach(node -> tree.branch(node, path.contains(node.id())));
        tree.dive();
        nodes.forEach(node -> tree.node(node, marked.contains(node.id())));
        TreeLabels labels = new TreeLabels(state, placement, tree.sketch);
        if (tree.radius >= ROOM_FOR_TEXT) {
            labels.write(nodes, path, selected, constraints);
        } else if (selected != Event.NO_NODE) {
            labels.writeOnly(state.node(selected));
        }
        tree.legend.draw(tree.sketch);
        return tree.sketch.finish();
    }

    /** The path, and the nodes whose branch is in view; of those that cover each other, one. So the work follows the page. */
    private List<NodeState> worthDrawing(Set<Integer> path) {
        Box view = new Box(-60, -60, sketch.page.width() + 60, sketch.page.height() + 60);
        Set<Long> covered = new HashSet<>();
        List<NodeState> nodes = new ArrayList<>();
        placement.positions().forEach((id, at) -> {
            NodeState node = state.node(id);
            Point from = id == Event.ROOT ? at : at(node.parent());
            Box branch = new Box(
                    Math.min(at.x(), from.x()),
                    Math.min(at.y(), from.y()),
                    Math.max(at.x(), from.x()),
                    Math.max(at.y(), from.y()));
            long cell = (Math.round(at.x() / SPECK) << 24) + Math.round(at.y() / SPECK);
            if (path.contains(id) || (view.overlaps(branch) && covered.add(cell))) {
                nodes.add(node);
            }
        });
        return nodes;
    }

    private void levels() {
        double right = sketch.page.width();
        placement.levels().forEach((bound, y) -> {
            sketch.line(new Point(SCALE_WIDTH, y), new Point(right, y), palette.faint(), 1);
            sketch.text(new Point(SCALE_WIDTH - 4, y), say.cost(bound), 12, palette.muted(), Mark.Align.END);
        });
        placement.cutoffLevel().ifPresent(y -> {
            sketch.fill(
                    new Box(SCALE_WIDTH, y, right, Math.max(y, sketch.page.height())),
                    palette.alert().faded(0.07));
            sketch.dashed(List.of(new Point(SCALE_WIDTH, y), new Point(right, y)), palette.alert(), 2);
            legend.addDashed(sketch, "cutoff " + say.cost(state.bounds().cutoff()), palette.alert());
        });
    }

    private void branch(NodeState node, boolean onPath) {
        sketch.line(at(node.parent()), at(node.id()), onPath ? palette.branch() : palette.muted(), onPath ? 2.6 : 1.2);
    }

    private void node(NodeState node, boolean selected) {
        Point at = at(node.id());
        if (selected) {
            sketch.disc(at, 1.15 * radius + 3, palette.fractional().over(palette.paper(), 0.25), palette.text(), 1.5);
        }
        boolean collapsed = placement.collapsed().contains(node.id());
        Ink ink;
        if (collapsed) {
            ink = triangle(at, radius);
            legend.add("collapsed", symbol -> triangle(symbol, 6));
        } else {
            ink = shape(node.status(), at, radius);
            legend.add(Notation.status(node.status()), symbol -> shape(node.status(), symbol, 6));
        }
        if (node.all(Event.Enumerated.class).stream().anyMatch(listed -> listed.before() == null)) {
            poolMark(at.plus(-radius, radius), Math.max(2.5, radius / 3));
            legend.add("routes enumerated", symbol -> poolMark(symbol, 4));
        }
        String id = Integer.toString(node.id());
        double size = Math.min(placement.textSize(), 1.7 * radius / Math.max(1.2, Sketch.width(id, 1)));
        if (size >= 8) {
            // A triangle is widest at its foot.
            sketch.text(at.plus(0, collapsed ? 0.4 * radius : 0), id, size, ink, Mark.Align.MIDDLE);
        }

        sketch.hotspot(new Selection.OfNode(node.id()), List.of(at), radius + 4);
    }

    /** Draws the state's symbol, and returns the ink that can be read on it. */
    private Ink shape(Status status, Point at, double size) {
        List<Point> square = Box.around(at, 1.8 * size, 1.8 * size).corners();
        List<Point> diamond = List.of(
                at.plus(0, -1.25 * size), at.plus(1.25 * size, 0), at.plus(0, 1.25 * size), at.plus(-1.25 * size, 0));
        double line = Math.min(2.2, size / 3);
        switch (status) {
            case WAITING ->
                sketch.disc(at, size, palette.paper(), palette.muted().faded(0.6), line / 2);
            case SOLVING, OPENING ->
                sketch.disc(at, size, palette.branch().over(palette.paper(), 0.25), palette.branch(), line);
            case OPEN -> sketch.disc(at, size, palette.paper(), palette.branch(), line);
            case BRANCHED -> sketch.disc(at, size, palette.branch(), Ink.NONE, 0);
            case PRUNED -> sketch.area(square, palette.muted(), Ink.NONE, 0);
            case INFEASIBLE -> sketch.area(square, palette.paper(), palette.alert(), line);
            case INTEGER_ROUTES -> sketch.area(diamond, palette.solution(), Ink.NONE, 0);
            case INTEGER_Z -> sketch.area(diamond, palette.paper(), palette.solution(), line);
        }
        return status == Status.BRANCHED || status == Status.PRUNED || status == Status.INTEGER_ROUTES
                ? palette.paper()
                : palette.text();
    }

    /** Three lines of a list. */
    private void poolMark(Point at, double size) {
        sketch.area(Box.around(at, 2.6 * size, 2.6 * size).corners(), palette.paper(), palette.text(), 1);
        for (double y : new double[] {-0.6, 0, 0.6}) {
            sketch.line(at.plus(-0.8 * size, y * size), at.plus(0.8 * size, y * size), palette.text(), 1);
        }
    }

    /** A dive is no part of the search, so it leads sideways from the root, with a dot for each route that it fixed. */
    private void dive() {
        int steps = state.node(Event.ROOT).all(Event.Dived.class).size();
        Point root = placement.positions().get(Event.ROOT);
        if (steps == 0 || root == null) {
            return;
        }
        Point start = root.plus(-1.3 * radius, 0);
        double step = Math.max(4, Math.min(18, (start.x() - 60) / steps));
        sketch.line(root, start.plus(-steps * step, 0), palette.fractional(), 1.5);
        IntStream.rangeClosed(1, steps)
                .forEach(i -> sketch.disc(
                        start.plus(-i * step, 0), Math.min(4, step / 2.5), palette.fractional(), Ink.NONE, 0));
        legend.add("a route that the dive fixed", symbol -> sketch.disc(symbol, 4, palette.fractional(), Ink.NONE, 0));
    }

    private Ink triangle(Point at, double size) {
        sketch.area(
                List.of(at.plus(0, -1.4 * size), at.plus(1.2 * size, 0.9 * size), at.plus(-1.2 * size, 0.9 * size)),
                palette.faint(),
                palette.muted(),
                1);
        return palette.text();
    }

    private Point at(int id) {
        return requireNonNull(placement.positions().get(id));
    }
}
