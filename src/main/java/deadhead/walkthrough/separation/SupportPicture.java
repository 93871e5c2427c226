package deadhead.walkthrough.separation;

import deadhead.explain.Notation;
import deadhead.figure.map.Projection;
import deadhead.figure.map.Streets;
import deadhead.figure.shapes.Box;
import deadhead.figure.shapes.Curve;
import deadhead.figure.shapes.Ink;
import deadhead.figure.shapes.Legend;
import deadhead.figure.shapes.Mark;
import deadhead.figure.shapes.Palette;
import deadhead.figure.shapes.Sketch;
import deadhead.figure.shapes.Zoom;
import deadhead.model.Edge;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.solver.cuts.Finding;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.walkthrough.frames.Picture;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small map of the support graph, with whatever a separator sees in it. Each method gives a copy with more on it. */
record SupportPicture(
        Instance instance, EdgeValues z, List<Layer> under, BitSet marked, String mark, List<Finding.Link> flows)
        implements Picture {
    private static final double LARGEST_RADIUS = 10;
    private static final double ROOM_FOR_NAMES = 7.5;

    static SupportPicture of(Instance instance, EdgeValues z) {
        return new SupportPicture(instance, z, List.of(), new BitSet(), "", List.of());
    }

    SupportPicture marking(BitSet vertices, String meaning) {
        return new SupportPicture(instance, z, under, vertices, meaning, flows);
    }

    /** The flow takes the place of z. */
    SupportPicture flowing(List<Finding.Link> links) {
        return new SupportPicture(instance, EdgeValues.of(z.size(), edge -> 0), under, marked, mark, links);
    }

    SupportPicture grouping(List<BitSet> groups, String meaning) {
        return with(canvas -> groups.forEach(group -> shade(
                canvas,
                group,
                canvas.sketch().palette.muted().over(canvas.sketch().palette.paper(), 0.2),
                meaning)));
    }

    SupportPicture showing(Cut cut) {
        BitSet set = new BitSet();
        cut.inequality().vertices().forEach(set::set);
        return showing(set, cut.family());
    }

    SupportPicture showing(BitSet set, Family family) {
        return with(canvas -> shade(
                canvas,
                set,
                canvas.sketch().palette.of(family).over(canvas.sketch().palette.paper(), 0.4),
                "S"));
    }

    SupportPicture withRequiredEdges() {
        return with(canvas -> instance.requiredEdges().forEach(edge -> {
            canvas.sketch()
                    .line(
                            canvas.streets().curve(edge.id()).points(),
                            canvas.sketch().palette.text(),
                            2);
            canvas.legend()
                    .addLine(
                            canvas.sketch(), "required", canvas.sketch().palette.text(), 2);
        }));
    }

    /** For a slide with nothing beside it, which must still leave room for the legend. */
    Picture alone() {
        return (sketch, area, positions) ->
                draw(sketch, new Box(area.left(), area.top(), area.right(), area.bottom() - Legend.ROW), positions);
    }

    @Override
    public void draw(Sketch sketch, Box area, List<Point> positions) {
        Box inner = new Box(area.left() + 14, area.top() + 16, area.right() - 14, area.bottom() - 16);
        Streets streets =
                new Streets(instance, positions, Projection.into(Streets.framed(instance, positions), inner, Zoom.FIT));
        Canvas canvas = new Canvas(sketch, streets, new Legend(), radius(streets));
        under.forEach(layer -> layer.draw(canvas));
        Palette palette = sketch.palette;
        List<Edge> support = instance.edges().stream()
                .filter(edge -> z.get(edge.id()) > EdgeValues.TOLERANCE)
                .toList();
        instance.edges()
                .forEach(edge -> sketch.line(
                        streets.curve(edge.id()).points(), palette.muted().faded(0.3), 1));
        for (Edge edge : support) {
            sketch.line(streets.curve(edge.id()).points(), palette.branch(), 1.5 + 2 * Math.min(1, z.get(edge.id())));
            canvas.legend().addLine(sketch, "zₑ > 0", palette.branch(), 3);
        }
        flows.forEach(flow -> arrow(canvas, flow));
        IntStream.range(0, instance.vertices().size()).forEach(vertex -> vertex(canvas, vertex));
        canvas.legend().add("depot", at -> sketch.fill(Box.around(at, 11, 11), palette.text()));
        if (canvas.radius() >= ROOM_FOR_NAMES) {
            support.forEach(edge -> amount(sketch, streets.curve(edge.id()), z.get(edge.id())));
            flows.forEach(flow ->
                    amount(sketch, new Curve(List.of(streets.at(flow.from()), streets.at(flow.to()))), flow.amount()));
        }
        canvas.legend().draw(sketch);
    }

    private static void amount(Sketch sketch, Curve curve, double amount) {
        Point aside = curve.direction(0.5).normal().times(15);
        Point middle = curve.at(0.5);
        sketch.label(
                List.of(middle, middle.plus(aside), middle.minus(aside)),
                Notation.number(amount),
                sketch.palette.branch());
    }

    private static void arrow(Canvas canvas, Finding.Link flow) {
        Point from = canvas.streets().at(flow.from());
        Point to = canvas.streets().at(flow.to());
        Point direction = to.minus(from).unit();
        Ink ink = canvas.sketch().palette.branch();
        canvas.sketch().line(from, to, ink, 1 + Math.min(2, flow.amount()));
        canvas.sketch().arrowhead(to.minus(direction.times(canvas.radius() + 4)), direction, 4.5, ink);
        canvas.legend().addLine(canvas.sketch(), "flow", ink, 2);
    }

    private void vertex(Canvas canvas, int vertex) {
        Sketch sketch = canvas.sketch();
        Palette palette = sketch.palette;
        Point at = canvas.streets().at(vertex);
        double radius = canvas.radius();
        boolean depot = vertex == instance.depot();
        if (marked.get(vertex)) {
            sketch.disc(at, depot ? 1.4 * radius + 2 : radius + 2, palette.paper(), palette.fractional(), 2.5);
            canvas.legend().add(mark, spot -> sketch.disc(spot, 5, palette.paper(), palette.fractional(), 2.5));
        }
        if (depot) {
            sketch.fill(Box.around(at, 2 * radius, 2 * radius), palette.text());
        } else {
            sketch.disc(at, radius, palette.paper(), palette.muted(), 1);
        }
        sketch.claim(Box.around(at, 1.7 * radius, 1.7 * radius));
        double size = Math.min(12, 1.9 * radius / Sketch.width(canvas.streets().label(vertex), 1));
        if (radius >= ROOM_FOR_NAMES && size >= 10) {
            sketch.text(
                    at,
                    canvas.streets().label(vertex),
                    size,
                    depot ? palette.paper() : palette.text(),
                    Mark.Align.MIDDLE);
        }
    }

    private void shade(Canvas canvas, BitSet set, Ink tint, String meaning) {
        double reach = Math.min(canvas.radius() + 6.5, 2.2 * canvas.radius());
        instance.edges().stream()
                .filter(edge -> set.get(edge.u()) && set.get(edge.v()))
                .forEach(edge ->
                        canvas.sketch().line(canvas.streets().curve(edge.id()).points(), tint, 1.5 * reach));
        set.stream().forEach(vertex -> canvas.sketch().disc(canvas.streets().at(vertex), reach, tint, Ink.NONE, 0));
        canvas.legend().add(meaning, at -> canvas.sketch().disc(at, 7, tint, Ink.NONE, 0));
    }

    private double radius(Streets streets) {
        double[] lengths = instance.edges().stream()
                .mapToDouble(edge -> streets.curve(edge.id()).length())
                .sorted()
                .toArray();
        double room =
                lengths.length == 0 ? LARGEST_RADIUS : Math.min(LARGEST_RADIUS, 0.22 * lengths[lengths.length / 2]);
        return room < ROOM_FOR_NAMES ? Math.max(1.5, 0.7 * room) : room;
    }

    private SupportPicture with(Layer layer) {
        return new SupportPicture(
                instance, z, Stream.concat(under.stream(), Stream.of(layer)).toList(), marked, mark, flows);
    }

    /** Something drawn beneath the graph. */
    interface Layer {
        void draw(Canvas canvas);
    }

    /** What the layers draw with. */
    record Canvas(Sketch sketch, Streets streets, Legend legend, double radius) {}
}
