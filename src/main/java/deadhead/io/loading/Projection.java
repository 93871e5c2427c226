package deadhead.io.loading;

import deadhead.model.Point;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Takes a street's shape from a projection back to degrees, for a file that gives its vertices in both. Over a town,
 * a projection only turns and scales the map, and two vertices show by how much.
 */
final class Projection {
    private final Map<String, Point> plane;
    private final Map<String, Point> degrees;

    /** Where a step of 1 along the plane's x leads, in degrees of latitude to the east and to the north. */
    private final Point unit;

    /** Both maps have the same vertices, and at least one. */
    Projection(Map<String, Point> plane, Map<String, Point> degrees) {
        this.plane = plane;
        this.degrees = degrees;
        Comparator<String> byPlace = Comparator.comparingDouble(
                vertex -> at(plane, vertex).x() + at(plane, vertex).y());
        String from = Collections.min(plane.keySet(), byPlace);
        String to = Collections.max(plane.keySet(), byPlace);
        Point a = at(plane, to).minus(at(plane, from));
        Point b = at(degrees, to).minus(at(degrees, from));
        double east = squeeze(at(degrees, from).toward(at(degrees, to), 0.5)) * Math.IEEEremainder(b.x(), 360);
        double square = a.x() * a.x() + a.y() * a.y();
        unit = new Point(east * a.x() + b.y() * a.y(), b.y() * a.x() - east * a.y())
                .times(square == 0 ? 0 : 1 / square);
    }

    /** The line is measured from one of its street's ends, which keeps the error small. */
    StreetAttributes toDegrees(String end, StreetAttributes attributes) {
        if (Coordinates.fitDegrees(attributes.polyline()) || !plane.containsKey(end)) {
            return attributes;
        }
        Point origin = at(degrees, end);
        List<Point> line = attributes.polyline().stream()
                .map(point -> point.minus(at(plane, end)))
                .map(step -> origin.plus(
                        (unit.x() * step.x() - unit.y() * step.y()) / squeeze(origin),
                        unit.y() * step.x() + unit.x() * step.y()))
                .toList();
        return new StreetAttributes(attributes.name(), line, attributes.oneWay());
    }

    private static double squeeze(Point place) {
        return StrictMath.cos(Math.toRadians(place.y()));
    }

    private static Point at(Map<String, Point> points, String vertex) {
        return Objects.requireNonNull(points.get(vertex));
    }
}
