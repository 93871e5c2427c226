package deadhead.figure.map;

import deadhead.explain.Notation;
import deadhead.figure.shapes.Box;
import deadhead.figure.shapes.Curve;
import deadhead.model.Edge;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.model.Shapes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where the vertices and edges lie on the page, and how large there is room to draw them. */
public final class Streets {
    /** Vertices with a smaller radius go unnamed. */
    static final double ROOM_FOR_NAMES = 7.2;

    private static final double FULL_RADIUS = 11;

    /** A label would hide a shorter edge and its neighbours. Zooming in brings it back. */
    private static final double SHORTEST_LABELLED = 22;

    private static final double FINEST = 3;

    final Instance instance;
    final double radius;

    /** 1 when there is room for everything, and less in a crowded map. */
    final double roominess;

    private final Notation say;
    private final List<Point> points;
    private final List<Curve> curves = new ArrayList<>();

    public Streets(Instance instance, List<Point> positions, Projection projection) {
        this.instance = instance;
        say = new Notation(instance);
        points = positions.stream().map(projection::toPage).toList();
        double[] lengths = instance.edges().stream()
                .filter(edge -> !edge.isLoop())
                .mapToDouble(edge -> at(edge.u()).distance(at(edge.v())))
                .sorted()
                .toArray();
        double room =
                lengths.length == 0 ? FULL_RADIUS : Math.min(FULL_RADIUS, 0.21 * lengths[lengths.length * 2 / 5] + 0.7);
        radius = room < ROOM_FOR_NAMES ? 0.5 * room : room;
        roominess = Math.max(0.3, room / FULL_RADIUS);
        List<List<Point>> bends = instance.edges().stream()
                .map(edge -> Shapes.bends(instance, edge, positions.get(edge.u()), positions.get(edge.v())))
                .toList();
        List<StreetAttributes> attributeColumns = instance.edges().stream()
                .map(edge -> StreetAttributes.of(edge, bends.get(edge.id())))
                .toList();
        Map<StreetAttributes, Integer> parallel = new HashMap<>();
        attributeColumns.forEach(attributes -> parallel.merge(attributes, 1, Integer::sum));
        Map<StreetAttributes, Integer> drawn = new HashMap<>();
        Point centre = Box.of(points).centre();
        for (Edge edge : instance.edges()) {
            StreetAttributes attributes = attributeColumns.get(edge.id());
            int count = parallel.getOrDefault(attributes, 1);
            int index = count == 1 ? 0 : drawn.merge(attributes, 1, Integer::sum) - 1;
            Point u = at(edge.u());
            Point v = at(edge.v());
            double lane = (index - (count - 1) / 2.0) * (edge.u() < edge.v() ? 1 : -1);
            if (!bends.get(edge.id()).isEmpty()) {
                Curve shape = through(u, bends.get(edge.id()), v, projection);
                curves.add(count == 1 ? shape : shape.shifted(lane * 8 * roominess));
            } else if (edge.isLoop()) {
                curves.add(Curve.loop(u, u.minus(centre).unit(), radius * (1.6 + 0.7 * index)));
            } else {
                curves.add(Curve.bowed(u, v, lane * Math.min(34, 0.3 * u.distance(v))));
            }
        }
    }

    /** The points that a fitted view must show. On a street map, those are the depot and the streets to be served. */
    public static List<Point> framed(Instance instance, List<Point> positions) {
        List<Edge> served = instance.requiredEdges();
        if (!instance.isStreetMap() || served.isEmpty()) {
            return positions;
        }
        List<Point> points = new ArrayList<>(List.of(positions.get(instance.depot())));
        served.forEach(edge -> points.addAll(Shapes.line(instance, edge, positions)));
        return Box.of(points).corners();
    }

    /** Bends too close together to be told apart on the page are left out. */
    private static Curve through(Point u, List<Point> bends, Point v, Projection projection) {
        List<Point> line = new ArrayList<>(List.of(u));
        for (Point bend : bends) {
            Point at = projection.toPage(bend);
            if (at.distance(line.get(line.size() - 1)) > FINEST && at.distance(v) > FINEST) {
                line.add(at);
            }
        }
        line.add(v);
        return new Curve(line);
    }

    public String label(int vertex) {
        return say.vertex(vertex);
    }

    public Point at(int vertex) {
        return points.get(vertex);
    }

    /** From the edge's u to its v. */
    public Curve curve(int edge) {
        return curves.get(edge);
    }

    /** Places on an edge for its label, the best first; none when it is too short to tell whose label that is. */
    List<Point> placesOn(int edge) {
        Curve curve = curve(edge);
        return curve.length() < SHORTEST_LABELLED ? List.of() : List.of(curve.at(0.5), curve.at(0.38), curve.at(0.62));
    }

    /** For a label that matters: those places, then right beside the edge, and then clear of its ends. */
    List<Point> labelPlaces(int edge) {
        Point middle = curve(edge).at(0.5);
        Point aside = curve(edge).direction(0.5).normal();
        Point off = new Point(aside.x() * 24, aside.y() * 15);
        Point clear = new Point(off.x(), aside.y() * 25);
        return placesOn(edge).isEmpty()
                ? List.of()
                : Stream.concat(
                                placesOn(edge).stream(),
                                Stream.of(middle.plus(off), middle.minus(off), middle.plus(clear), middle.minus(clear)))
                        .toList();
    }

    /** For a label on an edge that must stay in sight. */
    List<Point> placesBeside(int edge) {
        Point middle = curve(edge).at(0.5);
        Point aside = curve(edge).direction(0.5).normal();
        Point off = new Point(aside.x() * 34, aside.y() * 19);
        return Stream.concat(Stream.of(middle.plus(off), middle.minus(off)), labelPlaces(edge).stream())
                .toList();
    }

    /** Edges with the same attributes would hide each other. */
    private record StreetAttributes(
            int low, int high, @Nullable Point firstBend) {
        static StreetAttributes of(Edge edge, List<Point> bends) {
            return new StreetAttributes(
                    Math.min(edge.u(), edge.v()),
                    Math.max(edge.u(), edge.v()),
                    bends.isEmpty() ? null : bends.get(edge.u() <= edge.v() ? 0 : bends.size() - 1));
        }
    }
}
