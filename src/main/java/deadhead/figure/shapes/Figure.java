package deadhead.figure.shapes;

import deadhead.model.Point;
import deadhead.trace.state.Selection;
import java.util.List;
import java.util.Optional;

/** A finished picture: its marks from back to front, and where it can be pointed at. */
public record Figure(Page page, List<Mark> marks, List<Hotspot> hotspots) {
    /** What lies under the point. Where hotspots overlap, the one in front wins. */
    public Optional<Selection> at(Point point) {
        for (int i = hotspots.size() - 1; i >= 0; i--) {
            if (new Curve(hotspots.get(i).path()).distance(point)
                    <= hotspots.get(i).reach()) {
                return Optional.of(hotspots.get(i).selection());
            }
        }
        return Optional.empty();
    }

    /** The middle of a selection's hotspot. */
    public Optional<Point> locate(Selection selection) {
        return hotspots.stream()
                .filter(hotspot -> hotspot.selection().equals(selection))
                .findFirst()
                .map(hotspot -> new Curve(hotspot.path()).at(0.5));
    }

    /** All points within reach of a path stand for the selection. */
    public record Hotspot(Selection selection, List<Point> path, double reach) {}
}
