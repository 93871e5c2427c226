package deadhead.figure.map;

import static java.util.Objects.requireNonNull;

import deadhead.explain.EdgeBounds;
import deadhead.explain.Notation;
import deadhead.figure.shapes.Box;
import deadhead.figure.shapes.Curve;
import deadhead.figure.shapes.Ink;
import deadhead.figure.shapes.Legend;
import deadhead.figure.shapes.Mark;
import deadhead.figure.shapes.Palette;
import deadhead.figure.shapes.Sketch;
import deadhead.model.Edge;
import deadhead.model.EdgeValues;
import deadhead.model.Point;
import deadhead.model.Step;
import deadhead.trace.branching.Constraint;
import deadhead.trace.branching.Quantity;
import deadhead.trace.relaxation.Duals;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Labels the map's edges, at most once each. The most telling labels come first, and so are the last to be crowded out. */
final class EdgeLabels {
    /** With more edges than this, a band of zₑ = 1 goes without its number. */
    private static final int FEW_EDGES = 30;

    /** With more edges than this, each shows only one dual, and the table beside the map has the rest. */
    private static final int ROOM_FOR_ALL_DUALS = 16;

    private static final double HALF_LINE = 7.1;

    private final Sketch sketch;
    private final Streets streets;
    private final MapScene scene;
    private final Legend legend;
    private final Palette palette;
    private final Notation say;
    private final EdgeValues lower;
    private final EdgeValues upper;
    private final Set<Integer> emphasised;
    private final BitSet labelled = new BitSet();
    private final List<String> crowdedOut = new ArrayList<>();

    EdgeLabels(Sketch sketch, Streets streets, MapScene scene, Legend legend) {
        this.sketch = sketch;
        this.streets = streets;
        this.scene = scene;
        this.legend = legend;
        palette = sketch.palette;
        say = new Notation(scene.instance());
        lower = scene.restrictions().lower(scene.instance().edges().size());
        upper = scene.restrictions().upper(lower.size());
        emphasised = scene.emphases().stream()
                .flatMap(emphasis -> emphasis.edges().stream())
                .collect(Collectors.toSet());
    }

    void draw(List<Edge> visible) {
        List<Edge> edges = visible.stream()
                .filter(edge -> scene.bright().isEmpty() || scene.bright().contains(edge.id()))
                .sorted(Comparator.comparing(edge -> !emphasised.contains(edge.id())))
                .toList();
        Duals duals = scene.duals();
        if (duals != null) {
            duals(edges, duals);
            return;
        }
        Set<Integer> branched = scene.restrictions().branches().stream()
                .flatMap(branch ->
                        branch.quantity() instanceof Quantity.Deadheading z ? Stream.of(z.edge()) : Stream.empty())
                .collect(Collectors.toSet());
        IntPredicate inFigures = edge -> branched.contains(edge) || emphasised.contains(edge);
        // The crosses claim their room first, so that no label lies under one.
        edges.stream()
                .mapToInt(Edge::id)
                .filter(edge -> lower.get(edge) == upper.get(edge) && !inFigures.test(edge))
                .forEach(this::fixed);
        edges.forEach(edge -> deadheading(edge.id()));
        edges.stream().mapToInt(Edge::id).filter(inFigures).forEach(this::bounds);
        scene.restrictions().rows().forEach(this::branch);

        EdgeValues z = scene.z();
        edges.stream()
                .filter(edge -> z != null && z.get(edge.id()) > (edges.size() > FEW_EDGES || scene.costs() ? 1.5 : 0.5))
                .forEach(edge ->
                        plain(edge.id(), Notation.number(requireNonNull(z).get(edge.id())), palette.text()));
        if (scene.costs() && streets.radius >= Streets.ROOM_FOR_NAMES) {
            edges.forEach(edge -> plain(
                    edge.id(),
                    say.cost((double) edge.cost()) + (edge.required() ? " (" + say.shortLoad(edge.demand()) + ")" : ""),
                    palette.muted()));
            legend.add("cost (demand)", at -> sketch.text(at, "c(d)", 10, palette.muted(), Mark.Align.MIDDLE));
        }
    }

    /** The framed labels that found no room, each with what it is about. Those of outlined edges come first. */
    List<String> crowdedOut() {
        return List.copyOf(crowdedOut);
    }

    private boolean tag(int edge, String text, Ink ink) {

        boolean placed =
                sketch.tag(isDiscussed(edge) ? streets.placesBeside(edge) : streets.labelPlaces(edge), text, ink);
        if (!placed) {
            crowdedOut.add(emphasised.contains(edge) ? 0 : crowdedOut.size(), say.edge(edge) + ": " + text);
        }
        return placed;
    }

    private void tag(Constraint branch, List<Point> places, String text) {
        if (!sketch.tag(places, text, palette.branch())) {
            crowdedOut.add(say.constraint(branch));
        }
    }

    private boolean isDiscussed(int edge) {
        return scene.duals() != null && emphasised.contains(edge);
    }

    private void deadheading(int edge) {
        EdgeValues z = scene.z();
        if (z != null && EdgeValues.isFractional(z.get(edge))) {
            labelled.set(edge, tag(edge, Notation.number(z.get(edge)), palette.fractional()));
        }
    }

    private void bounds(int edge) {
        String range = new EdgeBounds(lower.get(edge), upper.get(edge)).brief();
        EdgeValues z = scene.z();
        // A fractional value has its own label already, and a fixed one is its bound.
        boolean withValue = z != null && !labelled.get(edge) && lower.get(edge) < upper.get(edge);
        String text = withValue
                ? "%s (%s)".formatted(Notation.number(requireNonNull(z).get(edge)), range)
                : range;
        if (!range.isEmpty() && tag(edge, text, palette.branch())) {
            labelled.set(edge);
            legend.add(
                    withValue ? "zₑ (its bound)" : "bound on zₑ",
                    at -> sketch.boldText(at, "≤≥", 11, palette.branch(), Mark.Align.MIDDLE));
        }
    }

    /** A small cross, since fixing can reach half of the edges and labels would bury the map. */
    private void fixed(int edge) {
        Point place = streets.curve(edge).at(upper.get(edge) == 0 ? 0.5 : 0.3);
        double size = 2 + 2.5 * streets.roominess;
        cross(place, size);
        sketch.claim(Box.around(place, 2 * size, 2 * size));
        legend.add("zₑ fixed", at -> cross(at, 4));
    }

    private void cross(Point at, double size) {
        sketch.line(at.plus(-size, -size), at.plus(size, size), palette.branch(), 2);
        sketch.line(at.plus(-size, size), at.plus(size, -size), palette.branch(), 2);
    }

    /** A branch on a vertex is written beside it; one on two edges is a tie between them. */
    private void branch(Constraint branch) {
        if (branch.quantity() instanceof Quantity.Degree degree) {
            Point at = streets.at(degree.vertex());
            double off = streets.radius + 16;
            tag(
                    branch,
                    List.of(at.plus(0, -off), at.plus(0, off), at.plus(off + 22, 0), at.plus(-off - 22, 0)),
                    "deg " + Notation.side(branch));
        } else if (branch.quantity() instanceof Quantity.Succession pair) {
            Curve tie = Curve.bowed(
                    streets.curve(pair.first()).at(0.5),
                    streets.curve(pair.second()).at(0.5),
                    18);
            sketch.dashed(tie.points(), palette.branch(), 2);
            tag(
                    branch,
                    List.of(
                            tie.at(0.5),
                            tie.at(0.3),
                            tie.at(0.7),
                            tie.at(0.5).plus(0, -20),
                            tie.at(0.5).plus(0, 20)),
                    branch.atLeast() ? "next" : "not next");
        }
    }

    /** Along a route, the duals that it meets. With no route and few edges in view, all that pricing is given. */
    private void duals(List<Edge> edges, Duals duals) {
        List<Step> steps =
                scene.routes().stream().flatMap(route -> route.steps().stream()).toList();
        for (boolean service : new boolean[] {true, false}) {
            for (int edge : steps.stream()
                    .filter(step -> step.service() == service)
                    .mapToInt(Step::edge)
                    .distinct()
                    .toArray()) {
                tag(edge, dual(duals, edge, service), service ? palette.solution() : palette.text());
                labelled.set(edge);
            }
        }
        boolean inFull = steps.isEmpty() && emphasised.isEmpty() && edges.size() <= ROOM_FOR_ALL_DUALS;
        if (inFull) {
            edges.stream().filter(Edge::required).forEach(edge -> allDuals(edge, duals));
        }
        // Where a frame points at some edges, the others' numbers would bury them.
        edges.stream()
                .filter(edge -> emphasised.isEmpty() || emphasised.contains(edge.id()))
                .forEach(edge -> plain(
                        edge.id(),
                        dual(duals, edge.id(), edge.required()),
                        edge.required() ? palette.solution() : palette.muted()));
        legend.add(
                inFull ? "reward (demand)" : "reward for serving",
                at -> sketch.boldText(at, "π", 13, palette.solution(), Mark.Align.MIDDLE));
        legend.add("price of deadheading", at -> sketch.boldText(at, "w", 13, palette.text(), Mark.Align.MIDDLE));
    }

    /** The reward and the demand, and under them the price. */
    private void allDuals(Edge edge, Duals duals) {
        String reward = "%s (%s)".formatted(dual(duals, edge.id(), /* service= */ true), say.shortLoad(edge.demand()));
        for (Point place : streets.labelPlaces(edge.id())) {
            if (sketch.label(List.of(place.plus(0, -HALF_LINE)), reward, palette.solution())) {
                sketch.label(
                        List.of(place.plus(0, HALF_LINE)),
                        dual(duals, edge.id(), /* service= */ false),
                        palette.muted());
                labelled.set(edge.id());
                return;
            }
        }
    }

    private String dual(Duals duals, int edge, boolean service) {
        return service
                ? "π " + say.cost(duals.reward().get(edge))
                : "w " + say.cost(duals.price().get(edge));
    }

    /** On a street map, whose metres make long numbers, a label wider than its street would hide the neighbours. */
    private void plain(int edge, String text, Ink ink) {
        if (!labelled.get(edge)
                && (!streets.instance.isStreetMap()
                        || Sketch.width(text, Sketch.TEXT) < streets.curve(edge).length() - 2 * streets.radius)) {
            labelled.set(
                    edge,
                    sketch.label(isDiscussed(edge) ? streets.placesBeside(edge) : streets.placesOn(edge), text, ink));
        }
    }
}
