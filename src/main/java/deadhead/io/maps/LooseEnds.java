package deadhead.io.maps;

import deadhead.explain.Notation;
import deadhead.io.loading.Coordinates;
import deadhead.io.loading.InstanceBuilder;
import deadhead.io.maps.Way.Node;
import deadhead.model.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Joins a line to another that it ends on, or just short of. Lines drawn by hand often share no point there. */
final class LooseEnds {
    private static final double REACH_IN_METRES = 0.5;
    private static final Comparator<Point> BY_X =
            Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y);

    /** The metres in a unit of x and of y. */
    private final Point scale;

    private final Set<Point> joined = new HashSet<>();

    private LooseEnds(Point scale) {
        this.scale = scale;
    }

    static List<Way> join(List<Way> ways, boolean geographic, InstanceBuilder builder) {
        double squeeze = StrictMath.cos(Math.toRadians(ways.get(0).first().at().y()));
        LooseEnds ends = new LooseEnds(
                geographic ? new Point(squeeze, 1).times(Coordinates.METRES_IN_A_DEGREE) : new Point(1, 1));
        List<Way> moved = ends.joinToEnds(ways);
        NavigableSet<Point> loose = loose(moved);
        List<Way> result = moved.stream().map(way -> ends.pickUp(way, loose)).toList();
        if (!ends.joined.isEmpty()) {
            builder.note("Joined to a line that passes within half a metre: %s."
                    .formatted(Notation.count(ends.joined.size(), "loose end")));
        }
        return result;
    }

    /** The ends that no other point of any line shares. */
    private static NavigableSet<Point> loose(List<Way> ways) {
        Map<Point, Integer> visits = new HashMap<>();
        ways.forEach(way -> way.points().forEach(point -> visits.merge(point, 1, Integer::sum)));
        return ends(ways)
                .filter(end -> visits.getOrDefault(end, 0) == 1)
                .collect(Collectors.toCollection(() -> new TreeSet<>(BY_X)));
    }

    private static Stream<Point> ends(List<Way> ways) {
        return ways.stream()
                .flatMap(way -> Stream.of(way.first().at(), way.last().at()));
    }

    /** Moves each loose end onto another end within reach. */
    private List<Way> joinToEnds(List<Way> ways) {
        Set<Point> loose = loose(ways);
        NavigableSet<Point> fixed = new TreeSet<>(BY_X);
        ends(ways).filter(end -> !loose.contains(end)).forEach(fixed::add);
        Map<Point, Point> moves = new HashMap<>();
        for (Point end : loose) {
            near(end, end, fixed).findFirst().ifPresentOrElse(to -> moves.put(end, to), () -> fixed.add(end));
        }
        joined.addAll(moves.keySet());
        return ways.stream()
                .map(way -> through(way, way.points().stream().map(at -> moves.getOrDefault(at, at))))
                .toList();
    }

    /** Leads the way through the other ways' loose ends that lie within reach of it. Each is taken once. */
    private Way pickUp(Way way, NavigableSet<Point> loose) {
        List<Point> points = way.points();
        List<Point> own = List.of(way.first().at(), way.last().at());
        List<Point> result = new ArrayList<>(points.subList(0, 1));
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1);
            List<Point> found = near(from, points.get(i), loose)
                    .filter(end -> !own.contains(end))
                    .sorted(Comparator.comparingDouble(from::distance))
                    .toList();
            found.forEach(loose::remove);
            joined.addAll(found);
            result.addAll(found);
            result.add(points.get(i));
        }
        return through(way, result.stream());
    }

    /** The points within reach of the segment from a to b. */
    private Stream<Point> near(Point a, Point b, NavigableSet<Point> points) {
        // In degrees, such a segment steps over longitude 180, and passes none of the points between.
        if (scale.y() > 1 && Math.abs(a.x() - b.x()) > 180) {
            return Stream.empty();
        }
        double reach = REACH_IN_METRES / scale.x();
        return points
                .subSet(
                        new Point(Math.min(a.x(), b.x()) - reach, Double.NEGATIVE_INFINITY),
                        new Point(Math.max(a.x(), b.x()) + reach, Double.POSITIVE_INFINITY))
                .stream()
                .filter(point -> distance(metres(point.minus(a)), metres(b.minus(a))) <= REACH_IN_METRES);
    }

    /** From the point to the segment that runs from the origin to the end. */
    private static double distance(Point point, Point end) {
        double square = end.x() * end.x() + end.y() * end.y();
        double along = square == 0 ? 0 : (point.x() * end.x() + point.y() * end.y()) / square;
        return point.distance(end.times(Math.max(0, Math.min(1, along))));
    }

    private Point metres(Point offset) {
        return new Point(offset.x() * scale.x(), offset.y() * scale.y());
    }

    private static Way through(Way way, Stream<Point> points) {
        return way.through(points.map(at -> new Node("", at)).toList());
    }
}
