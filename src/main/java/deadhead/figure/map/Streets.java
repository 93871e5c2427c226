package deadhead.figure.map;

import deadhead.figure.shapes.Box;
import deadhead.figure.shapes.Curve;
import deadhead.model.Edge;
import deadhead.model.Instance;
import deadhead.model.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Where the vertices and edges lie on the page, and how large there is room to draw them. */
public final class Streets {
    /** Vertices with a smaller radius go unnamed. */
    static final double ROOM_FOR_NAMES = 7.2;

    private static final double FULL_RADIUS = 11;

    /** A label would hide a shorter edge and its neighbours. Zooming in brings it back. */
    private static final double SHORTEST_LABELLED = 22;

    final Instance instance;
    final double radius;

    /** 1 when there is room for everything, and less in a crowded map. */
    final double roominess;

    private final List<Point> points;
    private final List<Curve> curves = new ArrayList<>();

    public Streets(Instance instance, List<Point> positions, Projection projection) {
        this.instance = instance;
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
        Map<Long, Integer> parallel = new HashMap<>();
        instance.edges().forEach(edge -> parallel.merge(key(edge), 1, Integer::sum));
        Map<Long, Integer> drawn = new HashMap<>();
        Point centre = Box.of(points).centre();
        for (Edge edge : instance.edges()) {
            int index = drawn.merge(key(edge), 1, Integer::sum) - 1;
            Point u = at(edge.u());
            Point v = at(edge.v());
            double lane = (index - (parallel.getOrDefault(key(edge), 1) - 1) / 2.0) * (edge.u() < edge.v() ? 1 : -1);
            curves.add(
                    edge.isLoop()
                            ? Curve.loop(u, u.minus(centre).unit(), radius * (1.6 + 0.7 * index))
                            : Curve.bowed(u, v, lane * Math.min(34, 0.3 * u.distance(v))));
        }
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

    /** For a label that matters: those places, and then the two right beside the edge. */
    List<Point> labelPlaces(int edge) {
        Point middle = curve(edge).at(0.5);
        Point aside = curve(edge).direction(0.5).normal();
        Point off = new Point(aside.x() * 24, aside.y() * 15);
        return placesOn(edge).isEmpty()
                ? List.of()
                : Stream.concat(placesOn(edge).stream(), Stream.of(middle.plus(off), middle.minus(off)))
                        .toList();
    }

    private static long key(Edge edge) {
        return (long) Math.min(edge.u(), edge.v()) * Integer.MAX_VALUE + Math.max(edge.u(), edge.v());
    }
}
