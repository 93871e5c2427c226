package deadhead.figure.shapes;

import deadhead.model.Point;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** A line through one or more points, about evenly spaced. */
public record Curve(List<Point> points) {
    private static final int SEGMENTS = 14;

    /** From a to b, with its middle pushed sideways by {@code bow}. */
    public static Curve bowed(Point a, Point b, double bow) {
        Point control = a.toward(b, 0.5).plus(b.minus(a).unit().normal().times(2 * bow));
        return bow == 0
                ? new Curve(List.of(a, b))
                : sample(t -> a.toward(control, t).toward(control.toward(b, t), t));
    }

    /** A circle that starts and ends at the point, and lies in that direction from it. */
    public static Curve loop(Point at, Point direction, double radius) {
        Point centre = at.plus(direction.times(radius));
        return sample(t -> centre.plus(direction.times(-radius * Math.cos(2 * Math.PI * t)))
                .plus(direction.normal().times(radius * Math.sin(2 * Math.PI * t))));
    }

    /** The point that fraction of the way along. */
    public Point at(double fraction) {
        int segment = segment(fraction);
        return points.size() == 1
                ? points.get(0)
                : points.get(segment).toward(points.get(segment + 1), fraction * (points.size() - 1) - segment);
    }

    public Point direction(double fraction) {
        return points.get(segment(fraction) + 1)
                .minus(points.get(segment(fraction)))
                .unit();
    }

    public double length() {
        return (points.size() - 1) * points.get(0).distance(points.get(1));
    }

    /** A parallel line at that distance. */
    public Curve shifted(double sideways) {
        return new Curve(IntStream.range(0, points.size())
                .mapToObj(i -> points.get(i)
                        .plus(direction(i / (points.size() - 1.0)).normal().times(sideways)))
                .toList());
    }

    public Curve reversed() {
        return new Curve(IntStream.range(0, points.size())
                .mapToObj(i -> points.get(points.size() - 1 - i))
                .toList());
    }

    double distance(Point point) {
        double least = point.distance(points.get(0));
        for (int i = 1; i < points.size(); i++) {
            Point along = points.get(i).minus(points.get(i - 1));
            Point to = point.minus(points.get(i - 1));
            double t = (to.x() * along.x() + to.y() * along.y())
                    / Math.max(1e-12, along.x() * along.x() + along.y() * along.y());
            least = Math.min(
                    least, point.distance(points.get(i - 1).toward(points.get(i), Math.max(0, Math.min(1, t)))));
        }
        return least;
    }

    private int segment(double fraction) {
        return Math.max(0, Math.min(points.size() - 2, (int) (fraction * (points.size() - 1))));
    }

    private static Curve sample(DoubleFunction<Point> curve) {
        return new Curve(IntStream.rangeClosed(0, SEGMENTS)
                .mapToObj(i -> curve.apply((double) i / SEGMENTS))
                .toList());
    }
}
