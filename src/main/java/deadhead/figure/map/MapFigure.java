package deadhead.figure.map;

import deadhead.figure.shapes.Box;
import deadhead.figure.shapes.Curve;
import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Ink;
import deadhead.figure.shapes.Legend;
import deadhead.figure.shapes.Mark;
import deadhead.figure.shapes.Page;
import deadhead.figure.shapes.Palette;
import deadhead.figure.shapes.Sketch;
import deadhead.model.Boundary;
import deadhead.model.Edge;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.trace.state.Selection;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/** Draws the street network with a scene on it, from the back to the front. */
public final class MapFigure {
    /** A caption shrinks to this size before it is cut short. */
    private static final double LEAST_CAPTION = 10.5;

    static final int CAPTION_ROWS = 3;

    private static final double DIMMED = 0.25;
    private static final double SMALLEST_NAME = 10;

    private final MapScene scene;
    private final Instance instance;
    private final Sketch sketch;
    private final Palette palette;
    private final Streets streets;
    private final Lanes lanes;
    private final Legend legend = new Legend();
    private final List<Edge> visible;

    private MapFigure(MapScene scene, List<Point> positions, Projection projection, Page page) {
        this.scene = scene;
        instance = scene.instance();
        sketch = new Sketch(page);
        palette = page.palette();
        streets = new Streets(instance, positions, projection);
        lanes = new Lanes(sketch, streets, scene.routes());
        Box view = new Box(-40, -40, page.width() + 40, page.height() + 40);
        visible = instance.edges().stream()
                .filter(edge -> view.overlaps(Box.of(streets.curve(edge.id()).points())))
                .toList();
    }

    /** Draws the map. With {@code driven} from 0 to 1, a vehicle is that far along each of the scene's routes. */
    public static Figure draw(
            MapScene scene, List<Point> positions, Projection projection, Page page, OptionalDouble driven) {
        MapFigure map = new MapFigure(scene, positions, projection, page);
        map.network();
        driven.ifPresent(map.lanes::drive);
        map.captions();
        return map.finish();
    }

    /** For a medium that sets the captions as text of its own, which can wrap. */
    public static Uncaptioned drawUncaptioned(MapScene scene, List<Point> positions, Projection projection, Page page) {
        MapFigure map = new MapFigure(scene, positions, projection, page);
        List<String> crowdedOut = map.network();
        return new Uncaptioned(map.finish(), crowdedOut);
    }

    /** The dot that ties a caption to its set. */
    public static void swatch(Sketch sketch, Point at, MapScene.Shade shade) {
        Ink ink = shade.ink(sketch.palette);
        sketch.disc(at, 7, ink.over(sketch.palette.paper(), 0.22), ink, 1);
    }

    /** Returns the labels that matter and found no room. */
    private List<String> network() {
        scene.shades().forEach(this::shade);
        scene.emphases().forEach(this::emphasise);
        edges();
        lanes.draw(legend);
        scene.shades().forEach(this::markBoundary);
        vertices();
        // On a crowded map, labels side by side would hide the streets.
        sketch.air = streets.radius < Streets.ROOM_FOR_NAMES ? 20 : 0;
        if (instance.isStreetMap()) {
            // Its streets run right down to the legend, which would cut a label in half.
            Page page = sketch.page;
            sketch.claim(new Box(0, page.height() - 2 * Legend.ROW - 3, page.width(), page.height()));
        }
        EdgeLabels labels = new EdgeLabels(sketch, streets, scene, legend);
        labels.draw(visible);
        StreetNames.draw(sketch, streets, visible);
        return labels.crowdedOut();
    }

    private Figure finish() {
        legend.draw(sketch);
        return sketch.finish();
    }

    /** The edges of T, or exactly the vertices of S and the edges between them: a hull would swallow others. */
    private void shade(MapScene.Shade shade) {
        Ink tint = shade.ink(palette).over(palette.paper(), 0.22);
        double reach = streets.radius + 2 + 8 * streets.roominess;
        for (int edge : shade.edges()) {
            List<Point> path = streets.curve(edge).points();
            sketch.line(path, shade.ink(palette), 1.5 * reach);
            sketch.line(path, tint, 1.5 * reach - 3);
            legend.addLine(sketch, "edge of T", tint, 12);
        }
        Set<Integer> inside = Set.copyOf(shade.vertices());
        visible.stream()
                .filter(edge -> inside.contains(edge.u()) && inside.contains(edge.v()))
                .forEach(edge -> sketch.line(streets.curve(edge.id()).points(), tint, 1.5 * reach));
        for (int vertex : shade.vertices()) {
            sketch.disc(streets.at(vertex), reach, tint, Ink.NONE, 0);
            if (shade.selection() != null) {
                sketch.hotspot(shade.selection(), List.of(streets.at(vertex)), reach);
            }
        }
    }

    /** A bar across each edge of δ(S), near its end in S. */
    private void markBoundary(MapScene.Shade shade) {
        Set<Integer> inside = Set.copyOf(shade.vertices());
        if (inside.isEmpty()) {
            return;
        }
        Ink ink = shade.ink(palette);
        for (int edge : Boundary.of(instance, inside).edges()) {
            Curve curve = streets.curve(edge);
            double out = Math.min(0.4, (streets.radius + 2 + 8 * streets.roominess) / Math.max(1, curve.length()))
                    * (shade.isOuter() ? 1.5 : 1);
            double along = inside.contains(instance.edge(edge).u()) ? out : 1 - out;
            Point across = curve.direction(along).normal().times(3 + 5 * streets.roominess);
            sketch.line(curve.at(along).minus(across), curve.at(along).plus(across), ink, 1.5 + 2 * streets.roominess);
        }
        legend.add(shade.isOuter() ? "edge of δ(S′)" : "edge of δ(S)", at -> {
            sketch.line(at.plus(-8, 0), at.plus(8, 0), palette.muted(), 1.5);
            sketch.line(at.plus(0, -5), at.plus(0, 5), ink, 3);
        });
    }

    private void emphasise(MapScene.Emphasis emphasis) {
        if (emphasis.tone() == MapScene.Tone.REMEMBERED) {
            Ink band = palette.route(7).over(palette.paper(), 0.25);
            emphasis.edges()
                    .forEach(edge -> sketch.line(
                            streets.curve(edge).points(), band, occupied(edge) + 8 + 12 * streets.roominess));
            legend.addLine(sketch, emphasis.meaning(), band, 12);
            return;
        }
        Ink ink = emphasis.alert() ? palette.alert() : palette.branch();
        Ink tint = ink.over(palette.paper(), 0.15);
        for (int edge : emphasis.edges()) {
            double width = occupied(edge) + 6 + 5 * streets.roominess;
            sketch.line(streets.curve(edge).points(), ink, width);
            sketch.line(streets.curve(edge).points(), tint, width - 4);
        }
        for (int vertex : emphasis.vertices()) {
            sketch.disc(streets.at(vertex), streets.radius + 7, tint, ink, 3);
        }
        legend.add(emphasis.meaning(), at -> sketch.disc(at, 6, tint, ink, 2));
    }

    private void edges() {
        EdgeValues z = scene.z();
        boolean underRoutes = !scene.routes().isEmpty();
        double solid = Math.max(1, 2.8 * streets.roominess);
        double thin = Math.max(0.5, 1.1 * streets.roominess);
        legend.addLine(sketch, "required", palette.text().faded(underRoutes ? 0.3 : 1), 2.8);
        if (instance.edges().stream().anyMatch(edge -> !edge.required())) {
            legend.addLine(sketch, "not required", palette.muted().faded(underRoutes ? 0.3 : 1), 1);
        }
        for (Edge edge : visible) {
            if (z != null && z.get(edge.id()) > EdgeValues.TOLERANCE) {
                boolean fractional = EdgeValues.isFractional(z.get(edge.id()));
                Ink band = fractional ? palette.fractional().over(palette.paper(), 0.75) : palette.deadhead();
                sketch.line(
                        streets.curve(edge.id()).points(), band.faded(brightness(edge)), solid + bandWidth(edge.id()));
                legend.addLine(sketch, fractional ? "fractional zₑ" : "whole zₑ", band, 8);
            }
        }
        for (Edge edge : visible) {
            List<Point> path = streets.curve(edge.id()).points();
            Ink ink = (edge.required() ? palette.text() : palette.muted())
                    .faded(brightness(edge) * (underRoutes ? 0.3 : 1));
            sketch.line(path, ink, edge.required() ? solid : thin);
            sketch.hotspot(new Selection.OfEdge(edge.id()), path, 3 + 4 * streets.roominess);
        }
    }

    /** The width of the edge's band or lanes, which an outline must clear. */
    private double occupied(int edge) {
        return Math.max(bandWidth(edge), 4 + lanes.width(edge));
    }

    private double bandWidth(int edge) {
        return scene.z() == null
                ? 0
                : (1 + 8 * streets.roominess)
                        * Math.min(scene.z().get(edge), 1.2 + scene.z().get(edge) / 5);
    }

    private double brightness(Edge edge) {
        return scene.bright().isEmpty() || scene.bright().contains(edge.id()) ? 1 : DIMMED;
    }

    private void vertices() {
        double radius = streets.radius;
        List<Integer> unnamed = new ArrayList<>();
        for (int vertex = 0; vertex < instance.vertices().size(); vertex++) {
            Point at = streets.at(vertex);
            if (vertex != instance.depot()
                    && radius > 1.2
                    && sketch.bounds().overlaps(Box.around(at, 2 * radius, 2 * radius))) {
                sketch.disc(at, radius, palette.paper(), palette.text(), Math.min(1.4, radius / 4));
                if (!name(vertex, radius, palette.text())) {
                    unnamed.add(vertex);
                }
            }
        }
        double half = Math.max(8, radius + 1);
        sketch.fill(Box.around(streets.at(instance.depot()), 2 * half, 2 * half), palette.text());
        if (!name(instance.depot(), half, palette.paper())) {
            unnamed.add(0, instance.depot());
        }
        legend.add("depot", at -> sketch.fill(Box.around(at, 11, 11), palette.text()));
        if (radius < Streets.ROOM_FOR_NAMES) {
            unnamed = namedInTheStory();
        }
        for (int vertex : unnamed) {
            Point at = streets.at(vertex);
            sketch.label(
                    List.of(at.plus(0, -half - 9), at.plus(0, half + 9)),
                    Sketch.fit(streets.label(vertex), Sketch.TEXT, 110),
                    palette.text());
        }
    }

    /** A crowded map names only the vertices that the explanation speaks of. */
    private List<Integer> namedInTheStory() {
        return scene.emphases().stream()
                .filter(emphasis -> emphasis.tone() != MapScene.Tone.ASIDE)
                .flatMap(emphasis -> Stream.concat(
                        emphasis.vertices().stream(),
                        emphasis.edges().stream().map(instance::edge).flatMap(edge -> Stream.of(edge.u(), edge.v()))))
                .distinct()
                .limit(8)
                .toList();
    }

    /** Writes the name inside the vertex. False when it does not fit there. */
    private boolean name(int vertex, double radius, Ink ink) {
        Point at = streets.at(vertex);
        sketch.hotspot(new Selection.OfVertex(vertex), List.of(at), radius + 2);
        if (radius < Streets.ROOM_FOR_NAMES) {
            return false;
        }
        sketch.claim(Box.around(at, 1.7 * radius, 1.7 * radius));
        double size = Math.min(Sketch.TEXT, 1.9 * radius / Math.max(1.3, Sketch.width(streets.label(vertex), 1)));
        if (size >= SMALLEST_NAME) {
            sketch.text(at, streets.label(vertex), size, ink, Mark.Align.MIDDLE);
        }
        return size >= SMALLEST_NAME;
    }

    private void captions() {
        double y = Legend.ROW / 2 + 2;
        caption(new Point(8, y), scene.caption(), palette.text(), /* bold= */ true);
        for (MapScene.Shade shade : scene.captioned()) {
            y += Legend.ROW;
            swatch(sketch, new Point(15, y), shade);
            caption(new Point(28, y), shade.caption(), shade.ink(palette), /* bold= */ false);
        }
    }

    private void caption(Point at, String text, Ink ink, boolean bold) {
        if (!text.isEmpty()) {
            double room = (sketch.page.width() - at.x()) / (bold ? 1.08 : 1);
            double size =
                    Math.max(LEAST_CAPTION, Math.min(Sketch.TEXT, Math.floor(10 * room / Sketch.width(text, 1)) / 10));
            String shown = Sketch.fit(text, size, room);
            sketch.fill(
                    new Box(at.x() - 2, at.y() - 9, at.x() + Sketch.width(shown, size), at.y() + 9),
                    palette.paper().faded(0.85));
            sketch.text(at, shown, size, ink, Mark.Align.START, bold);
        }
    }

    /** A map, and the labels that matter but found no room on it, the most telling first. */
    public record Uncaptioned(Figure figure, List<String> crowdedOut) {}
}
