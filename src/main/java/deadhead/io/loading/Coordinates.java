package deadhead.io.loading;

import deadhead.model.Point;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;

/**
 * Where a file puts its vertices.
 *
 * @param geographic whether they claim to be longitude and latitude
 * @param projected the same vertices in a projection, if the file gives that too
 */
public record Coordinates(Map<String, Point> points, boolean geographic, Map<String, Point> projected) {
    public static final double METRES_IN_A_DEGREE = 111_195;

    /** EPSG numbers its older systems of longitude and latitude from 4000. The others are newer national ones. */
    private static final Pattern DEGREES = Pattern.compile(
            "(?is).*(CRS:?(84|83|27)|longlat|latlong|\\b(4[1-3]\\d\\d|46[0-2]\\d|46[6-9]\\d|4979|6318|6668|6706|7844)\\b).*");

    /** A projection's definition also names the degrees that it starts from. */
    private static final Pattern PROJECTED = Pattern.compile("(?is).*(PROJC|proj=(?!longlat|latlong)).*");

    public Coordinates(Map<String, Point> points, boolean geographic) {
        this(points, geographic, Map.of());
    }

    /** Longitude and latitude win over x and y, since only they say where on the earth the map lies. */
    public static Coordinates best(Coordinates xy, Map<String, Point> degrees) {
        if (degrees.isEmpty()
                || !degrees.keySet().containsAll(xy.points.keySet())
                || (!fitDegrees(degrees.values()) && !xy.points.isEmpty())) {
            return xy;
        }
        return new Coordinates(degrees, true, xy.points.size() == degrees.size() ? xy.points : Map.of());
    }

    /** Whether the name of a coordinate system, such as EPSG:4269, is one of longitude and latitude. */
    public static boolean namesDegrees(String system) {
        return DEGREES.matcher(system).matches() && !PROJECTED.matcher(system).matches();
    }

    /** In metres, to a tenth, if the points are geographic. */
    public static BigDecimal length(List<Point> line, boolean geographic) {
        double length = 0;
        for (int i = 1; i < line.size(); i++) {
            length += distance(line.get(i - 1), line.get(i), geographic);
        }
        return geographic
                ? BigDecimal.valueOf(METRES_IN_A_DEGREE * length).setScale(1, RoundingMode.HALF_EVEN)
                : new BigDecimal(length, new MathContext(6));
    }

    static double metres(Point a, Point b) {
        return METRES_IN_A_DEGREE * distance(a, b, /* geographic= */ true);
    }

    /** Over the length of a street the earth is as good as flat. */
    private static double distance(Point a, Point b, boolean geographic) {
        double squeeze = geographic ? StrictMath.cos(Math.toRadians((a.y() + b.y()) / 2)) : 1;
        double across = geographic ? Math.IEEEremainder(a.x() - b.x(), 360) : a.x() - b.x();
        return StrictMath.hypot(squeeze * across, a.y() - b.y());
    }

    /** Some files say degrees and hold metres. */
    public static boolean fitDegrees(Collection<Point> points) {
        return points.stream().allMatch(point -> Math.abs(point.x()) <= 180 && Math.abs(point.y()) <= 90);
    }

    /** For a file that does not say: a town spans less than a degree, and a sketch that small lies near the origin. */
    public static boolean lookLikeDegrees(Collection<Point> points) {
        DoubleSummaryStatistics x =
                points.stream().mapToDouble(Point::x).map(longitudes(points)).summaryStatistics();
        DoubleSummaryStatistics y = points.stream().mapToDouble(Point::y).summaryStatistics();
        return fitDegrees(points)
                && Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin()) < 1
                && Math.hypot(x.getAverage(), y.getAverage()) > 2;
    }

    /** A degree of longitude is shorter than one of latitude. */
    public void addTo(InstanceBuilder builder) {
        boolean onEarth = geographic && !points.isEmpty() && fitDegrees(points.values());
        double squeeze = onEarth
                ? StrictMath.cos(Math.toRadians(
                        points.values().stream().mapToDouble(Point::y).average().orElse(0)))
                : 1;
        builder.squeeze = onEarth ? squeeze : 0;
        builder.projection = projected.isEmpty() ? null : new Projection(projected, points);
        DoubleUnaryOperator across = onEarth ? longitudes(points.values()) : x -> x;
        points.forEach((vertex, point) ->
                builder.place(vertex, new Point(squeeze * across.applyAsDouble(point.x()), point.y())));
    }

    /** A map that lies on both sides of longitude 180 counts on beyond it, so that it stays in one piece. */
    private static DoubleUnaryOperator longitudes(Collection<Point> points) {
        boolean straddles = points.stream().allMatch(point -> Math.abs(point.x()) > 90)
                && points.stream().anyMatch(point -> point.x() > 0);
        return x -> straddles && x < 0 ? x + 360 : x;
    }
}
