package deadhead.walkthrough.pricing;

import deadhead.explain.Notation;
import deadhead.figure.shapes.Box;
import deadhead.figure.shapes.Mark;
import deadhead.figure.shapes.Page;
import deadhead.figure.shapes.Sketch;
import deadhead.model.Edge;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.model.Route;
import deadhead.model.Step;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.state.Selection;
import deadhead.walkthrough.frames.Picture;
import deadhead.walkthrough.pricing.RowPainter.Column;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that pricing is given, as a table. With a route, the edges that it drives stand out. */
record DualsFigure(Instance instance, Duals duals, @Nullable Route route) implements Picture {

    private static final double GAP = 14;

    @Override
    public void draw(Sketch sketch, Box area, List<Point> positions) {
        Page page = sketch.page;
        Notation say = new Notation(instance);
        double width = page.width() - 2 * RowPainter.MARGIN;

        double top = sketch.paragraph(
                        new Point(RowPainter.MARGIN, 6),
                        width,
                        given(instance, duals, say),
                        Sketch.TEXT,
                        page.palette().text())
                + 2;

        double ends = fitted(instance, 58, edge -> say.edge(edge.id()));
        double demand = fitted(instance, 26, edge -> say.load(edge.demand()));
        double reward = fitted(instance, 54, edge -> say.cost(duals.reward().get(edge.id())));
        double price = fitted(instance, 48, edge -> say.cost(duals.price().get(edge.id())));
        double stride = ends + demand + reward + price + GAP;
        int blocks = Math.max(1, (int) ((width + GAP) / stride));
        int room = Math.max(1, (int) ((page.height() - top) / RowPainter.ROW) - 2);
        Set<Integer> driven = route == null
                ? Set.of()
                : route.steps().stream().map(Step::edge).collect(Collectors.toSet());
        boolean allFit = instance.edges().size() <= blocks * room;
        List<Edge> edges = instance.edges().stream()
                .sorted(Comparator.<Edge, Boolean>comparing(edge -> !allFit && !driven.contains(edge.id()))
                        .thenComparing(edge -> !edge.required()))
                .limit((long) blocks * room)
                .toList();
        int rows = Math.min(room, Math.max(5, (edges.size() + blocks - 1) / blocks));
        for (int first = 0; first < edges.size(); first += rows) {
            int block = first / rows;
            if (block > 0) {
                double x = RowPainter.MARGIN + block * stride - GAP / 2;
                sketch.line(
                        new Point(x, top),
                        new Point(x, top + (rows + 1) * RowPainter.ROW),
                        page.palette().muted(),
                        1);
            }
            RowPainter table = new RowPainter(
                    sketch,
                    new Point(RowPainter.MARGIN + block * stride, top),
                    Column.words("edge", ends),
                    Column.numbers("d", demand),
                    Column.numbers("π", reward),
                    Column.numbers("w", price));
            for (Edge edge : edges.subList(first, Math.min(edges.size(), first + rows))) {
                boolean lit = driven.contains(edge.id());
                Box row = table.row(
                        lit
                                ? page.palette().route(0)
                                : route == null
                                        ? page.palette().text()
                                        : page.palette().muted(),
                        lit,
                        say.edge(edge.id()),
                        edge.required() ? say.load(edge.demand()) : "",
                        edge.required() ? say.cost(duals.reward().get(edge.id())) : "",
                        say.cost(duals.price().get(edge.id())));
                double y = row.centre().y();
                List<Point> across = List.of(new Point(row.left(), y), new Point(row.right(), y));
                sketch.hotspot(new Selection.OfEdge(edge.id()), across, RowPainter.ROW / 2);
            }
        }
        String key = allFit
                ? "d demand,  π reward for serving,  w price of deadheading"
                        + (route == null ? "" : ",  bold: on the route")
                : "%d of %d edges. Pick any other on the map."
                        .formatted(edges.size(), instance.edges().size());
        sketch.text(
                new Point(RowPainter.MARGIN, top + (rows + 1.6) * RowPainter.ROW),
                key,
                12,
                page.palette().muted(),
                Mark.Align.START);
    }

    private static String given(Instance instance, Duals duals, Notation say) {
        return "Every route earns the fleet row's dual γ = %s, and carries at most Q = %s.%s"
                .formatted(say.cost(duals.fleet()), say.load(instance.capacity()), others(duals, say));
    }

    /** A column's width. Long numbers need more than the usual. */
    private static double fitted(Instance instance, double usual, Function<Edge, String> cell) {

        return instance.edges().stream()
                .mapToDouble(edge -> Sketch.width(cell.apply(edge), Sketch.TEXT) + 6)
                .reduce(usual, Math::max);
    }

    /** The duals that belong to no single edge. */
    private static String others(Duals duals, Notation say) {
        List<String> others = Stream.concat(
                        duals.bonuses().stream()
                                .filter(bonus -> Math.abs(bonus.value()) > EdgeValues.TOLERANCE)
                                .map(bonus -> say.cost(bonus.value()) + " for " + say.quantity(bonus.pair())),
                        Stream.of(duals.cuts().size())
                                .filter(cuts -> cuts > 0)
                                .map(cuts -> "the duals of " + Notation.count(cuts, "cut") + " on routes (see Cuts)"))
                .toList();
        return others.isEmpty() ? "" : " It can also earn " + Notation.list(others) + ".";
    }
}
