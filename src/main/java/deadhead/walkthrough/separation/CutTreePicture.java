package deadhead.walkthrough.separation;

import static java.util.Objects.requireNonNull;

import deadhead.explain.Notation;
import deadhead.figure.shapes.Box;
import deadhead.figure.shapes.Ink;
import deadhead.figure.shapes.Legend;
import deadhead.figure.shapes.Mark;
import deadhead.figure.shapes.Palette;
import deadhead.figure.shapes.Sketch;
import deadhead.model.Point;
import deadhead.solver.cuts.CutTree;
import deadhead.solver.cuts.Finding.Link;
import deadhead.walkthrough.frames.Picture;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A Gomory-Hu tree from left to right, with a row for each leaf. */
record CutTreePicture(
        Separated at,
        CutTree tree,
        Predicate<Link> isOdd,
        @Nullable Link cut) implements Picture {
    private static final double NODE_HEIGHT = 16;
    private static final double NARROWEST_NAMED = 66;

    @Override
    public void draw(Sketch sketch, Box area, List<Point> positions) {
        Map<Integer, Point> grid = new LinkedHashMap<>();
        int rows = place(root(), 0, 0, grid);
        double columns = 1 + Box.of(grid.values()).right();
        double across = area.width() / columns;
        double down = Math.min(56, (area.height() - Legend.ROW) / rows);
        double top = area.top() + (area.height() - Legend.ROW - rows * down) / 2;
        Function<Integer, Point> place = node -> {
            Point cell = requireNonNull(grid.get(node));
            return new Point(area.left() + (cell.x() + 0.5) * across, top + (cell.y() + 0.5) * down);
        };
        boolean named = down >= NODE_HEIGHT && across >= NARROWEST_NAMED;
        Palette palette = sketch.palette;
        Legend legend = new Legend();
        for (Link edge : tree.edges()) {
            List<Point> path = path(place.apply(edge.from()), place.apply(edge.to()));
            if (edge.equals(cut)) {
                Ink band = palette.fractional().over(palette.paper(), 0.45);
                sketch.line(path, band, 11);
                legend.addLine(sketch, "this cut", band, 9);
            }
            boolean odd = isOdd.test(edge);
            sketch.line(path, odd ? palette.odd() : palette.muted(), odd ? 3.5 : 1.2);
            legend.addLine(
                    sketch, odd ? "odd edge" : "even edge", odd ? palette.odd() : palette.muted(), odd ? 3.5 : 1.2);
        }
        tree.nodes()
                .forEach(node -> block(
                        sketch,
                        legend,
                        tree.blocks().get(node),
                        place.apply(node),
                        named ? Math.min(0.7 * across, 0.9 * across - 38) : 0));
        for (Link edge : tree.edges().stream()
                .sorted(Comparator.comparing(edge -> !edge.equals(cut)))
                .toList()) {
            List<Point> path = path(place.apply(edge.from()), place.apply(edge.to()));
            sketch.label(
                    DoubleStream.of(0.3, 0.15, 0)
                            .mapToObj(part -> path.get(1).toward(path.get(2), part))
                            .toList(),
                    Notation.number(edge.amount()),
                    palette.text());
        }
        legend.draw(sketch);
    }

    /** An edge ends level with its child, so that its weight has a row to itself. */
    private static List<Point> path(Point one, Point other) {
        Point parent = one.x() < other.x() ? one : other;
        Point child = one.x() < other.x() ? other : one;
        return List.of(parent, new Point(parent.toward(child, 0.35).x(), child.y()), child);
    }

    /** A box with the block's vertices in it, or a small one where there is no room for names. */
    private void block(Sketch sketch, Legend legend, BitSet block, Point centre, double room) {
        Palette palette = sketch.palette;
        String names =
                room == 0 ? "" : Sketch.fit(String.join(", ", at.say.vertices(Separated.members(block))), 12, room - 6);
        Box box = room == 0
                ? Box.around(centre, 8, 8)
                : Box.around(centre, Math.max(20, Sketch.width(names, 12) + 6), NODE_HEIGHT - 1);
        boolean odd = at.oddVerticesIn(block) % 2 == 1;
        Ink fill = odd ? palette.odd().over(palette.paper(), 0.35) : palette.paper();
        sketch.area(box.corners(), fill, palette.text(), 1);
        sketch.claim(box);
        sketch.text(centre, names, 12, palette.text(), Mark.Align.MIDDLE);
        legend.add(
                odd ? "odd block of vertices" : "even block",
                spot -> sketch.area(Box.around(spot, 12, 12).corners(), fill, palette.text(), 1));
    }

    /** The depot's block, if it is in this tree. */
    private int root() {
        return tree.nodes().stream()
                .filter(node -> tree.blocks().get(node).get(at.instance.depot()))
                .findFirst()
                .orElse(tree.nodes().get(0));
    }

    /** Gives the node's subtree its columns and rows, from that row on. Returns the first row that is still free. */
    private int place(int node, int depth, int row, Map<Integer, Point> grid) {
        grid.put(node, new Point(depth, row));
        int free = row;
        for (Link edge : tree.edges()) {
            int other = edge.from() == node ? edge.to() : edge.to() == node ? edge.from() : node;
            if (!grid.containsKey(other)) {
                free = place(other, depth + 1, free, grid);
            }
        }
        free = Math.max(free, row + 1);
        grid.put(node, new Point(depth, (row + free - 1) / 2.0));
        return free;
    }
}
