package deadhead.figure.tree;

import static java.util.Objects.requireNonNull;

import deadhead.explain.Notation;
import deadhead.figure.shapes.Box;
import deadhead.figure.shapes.Ink;
import deadhead.figure.shapes.Mark;
import deadhead.figure.shapes.Sketch;
import deadhead.model.Point;
import deadhead.trace.Event.Branched;
import deadhead.trace.branching.Constraint;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.NodeState.Status;
import deadhead.trace.state.SearchState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;

/**
 * Writes the bounds and the branches into the tree. A bound stands right of its node, or else under it, and always
 * nearer to it than to any other. A label that finds no free place is left out.
 */
final class TreeLabels {
    private final SearchState state;
    private final TreePlacement placement;
    private final Sketch sketch;
    private final Notation say;
    private final double radius;
    private final double size;
    private final List<Box> taken = new ArrayList<>();

    TreeLabels(SearchState state, TreePlacement placement, Sketch sketch) {
        this.state = state;
        this.placement = placement;
        this.sketch = sketch;
        say = new Notation(state.instance());
        radius = placement.radius();
        size = placement.textSize();
    }

    /** The nodes on the path have the first pick of the places. */
    void write(List<NodeState> nodes, Set<Integer> path, int selected, boolean constraints) {
        List<NodeState> inView = nodes.stream()
                .filter(node -> sketch.bounds().overlaps(Box.around(at(node.id()), 200, 200)))
                .sorted(Comparator.comparing(node -> !path.contains(node.id())))
                .toList();
        inView.forEach(node -> taken.add(Box.around(at(node.id()), 2 * radius, 2 * radius)));
        if (!placement.levels().isEmpty()) {
            taken.add(new Box(0, 0, TreeFigure.SCALE_WIDTH, sketch.page.height()));
        }
        inView.forEach(node -> bound(node, node.id() == selected));
        inView.stream()
                .filter(node -> constraints && isExpanded(node))
                .forEach(node -> node.latest(Branched.class).ifPresent(branched -> branching(node, branched)));
    }

    /** For nodes too small to hold their numbers. */
    void writeOnly(NodeState node) {
        String text = Notation.node(node.id()) + (hasBound(node) ? ": " + say.cost(node.bound()) : "");
        Point at = at(node.id());
        double aside = radius + 8 + width(text) / 2;
        put(text, sketch.palette.text(), 0, List.of(at.plus(aside, 0), at.plus(-aside, 0)));
    }

    private void bound(NodeState node, boolean selected) {
        if (hasBound(node)) {
            String text = say.cost(node.bound());
            Point at = at(node.id());
            boolean diamond = node.status() == Status.INTEGER_ROUTES || node.status() == Status.INTEGER_Z;
            double reach = selected ? 1.15 * radius + 5 : diamond ? 1.25 * radius : radius + 1;
            if (!put(text, sketch.palette.text(), 5, List.of(at.plus(reach + width(text) / 2, 0)))) {
                put(text, sketch.palette.text(), 2, List.of(at.plus(0, reach + size / 2 + 1)));
            }
        }
    }

    /**
     * The quantity is written once between the levels, and each child says only "≤ 0" or "≥ 1". Where the levels lie too
     * close for that, a child has its whole constraint on its left.
     */
    private void branching(NodeState parent, Branched branched) {
        Point from = at(parent.id());
        Point left = at(branched.left());
        Point right = at(branched.right());
        double drop = Math.min(left.y(), right.y()) - from.y();
        String quantity = say.quantity(branched.branching().quantity());
        double x = (left.x() + right.x()) / 2;
        double y = from.y() + Math.min(0.55 * drop, radius + size + 4);
        boolean written = drop >= 2 * radius + size
                && put(
                        quantity,
                        sketch.palette.branch(),
                        0,
                        List.of(new Point(x, y), new Point(x, from.y() + drop / 2)));
        for (int child : List.of(branched.left(), branched.right())) {
            state.node(child).branch().ifPresent(branch -> {
                if (written) {
                    side(at(child), branch);
                } else {
                    String text = say.constraint(branch);
                    put(
                            text,
                            sketch.palette.branch(),
                            0,
                            List.of(at(child).plus(-1.25 * radius - 1 - width(text) / 2, 0)));
                }
            });
        }
    }

    private void side(Point child, Constraint branch) {
        double outward = branch.atLeast() ? 1 : -1;
        double up = -radius - size / 2 - 0.5;
        put(
                Notation.side(branch),
                sketch.palette.branch(),
                0,
                DoubleStream.of(1.1, 0.6, 1.5, 0)
                        .mapToObj(shift -> child.plus(outward * shift * size, up))
                        .toList());
    }

    /** Writes at the first place that is free, with {@code air} to spare on its right. */
    private boolean put(String text, Ink ink, double air, List<Point> places) {
        for (Point place : places) {
            Box box = Box.around(place, width(text) - 0.1, size - 0.1);
            Box needed = new Box(box.left(), box.top(), box.right() + air, box.bottom());
            if (sketch.bounds().contains(box) && taken.stream().noneMatch(needed::overlaps)) {
                taken.add(needed);
                sketch.fill(box, sketch.palette.paper().faded(0.8));
                sketch.text(place, text, size, ink, Mark.Align.MIDDLE);
                return true;
            }
        }
        return false;
    }

    private double width(String text) {
        return Sketch.width(text, size) + 2;
    }

    private static boolean hasBound(NodeState node) {
        return node.status() != Status.WAITING && node.status() != Status.INFEASIBLE;
    }

    private boolean isExpanded(NodeState node) {
        return node.status() == Status.BRANCHED && !placement.collapsed().contains(node.id());
    }

    private Point at(int id) {
        return requireNonNull(placement.positions().get(id));
    }
}
