package deadhead.io.loading;

import deadhead.io.text.Escapes;
import deadhead.model.Geography;
import deadhead.model.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a file says of a street's name, shape and direction. The name and the shape may be empty.
 *
 * @param polyline its points from one end to the other, in the file's coordinates
 */
public record StreetAttributes(String name, List<Point> polyline, boolean oneWay) {
    public static final StreetAttributes UNKNOWN = new StreetAttributes("", List.of(), false);

    /** Takes from the other what this one lacks. */
    public StreetAttributes or(StreetAttributes other) {
        return new StreetAttributes(
                name.isEmpty() ? other.name : name, polyline.isEmpty() ? other.polyline : polyline, oneWay);
    }

    public StreetAttributes withOneWay(boolean isOneWay) {
        return new StreetAttributes(name, polyline, isOneWay);
    }

    /**
     * A polyline may run from v to u. One that ends far from them is in other coordinates, and gives no bends.
     *
     * @param squeeze as in {@link Geography}
     */
    Geography.Street between(@Nullable Point u, @Nullable Point v, double squeeze) {
        Geography.Street straight = new Geography.Street(Escapes.oneLine(name).strip(), List.of(), oneWay);
        if (u == null || v == null || polyline.size() < 3) {
            return straight;
        }
        List<Point> points = new ArrayList<>();
        polyline.forEach(point -> points.add(squeeze > 0 ? beside(u, point, squeeze) : point));
        if (gap(points, v, u) < gap(points, u, v)) {
            Collections.reverse(points);
        }
        double length = IntStream.range(1, points.size())
                .mapToDouble(i -> points.get(i - 1).distance(points.get(i)))
                .sum();
        return gap(points, u, v) <= length ? straight.through(points.subList(1, points.size() - 1)) : straight;
    }

    /** The position of a place in degrees, on the same side of longitude 180 as the vertex. */
    private static Point beside(Point vertex, Point place, double squeeze) {
        double turns = Math.abs(place.x()) <= 180 ? Math.rint((vertex.x() / squeeze - place.x()) / 360) : 0;
        return new Point(squeeze * (place.x() + 360 * turns), place.y());
    }

    private static double gap(List<Point> points, Point start, Point end) {
        return points.get(0).distance(start) + points.get(points.size() - 1).distance(end);
    }
}
