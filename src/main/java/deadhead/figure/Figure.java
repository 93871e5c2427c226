package deadhead.figure;

import deadhead.model.Point;
import deadhead.trace.Subject;
import java.util.List;
import java.util.Optional;

/** A finished picture: its marks from back to front, and where it can be pointed at. */
public record Figure(Page page, List<Mark> marks, List<Hotspot> hotspots) {
    /** What lies under the point. Where hotspots overlap, the one in front wins. */
    public Optional<Subject> at(Point point) {
        for (int i = hotspots.size() - 1; i >= 0; i--) {
            if (new Curve(hotspots.get(i).path()).distance(point)
                    <= hotspots.get(i).reach()) {
                return Optional.of(hotspots.get(i).subject());
            }
        }
        return Optional.empty();
    }

    /** The middle of a subject's hotspot. */
    public Optional<Point> locate(Subject subject) {
        return hotspots.stream()
                .filter(hotspot -> hotspot.subject().equals(subject))
                .findFirst()
                .map(hotspot -> new Curve(hotspot.path()).at(0.5));
    }

    /** All points within reach of a path stand for the subject. */
    public record Hotspot(Subject subject, List<Point> path, double reach) {}
}
