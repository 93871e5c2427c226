package deadhead.figure.map;

import deadhead.figure.shapes.Box;
import deadhead.figure.shapes.Legend;
import deadhead.figure.shapes.Page;
import deadhead.figure.shapes.Zoom;
import deadhead.model.Point;
import java.util.List;

/** Maps an instance's coordinates, in which y grows northward, onto a page. */
public record Projection(double scale, Point origin) {
    /** Shows all the positions between the map's captions and its legend, and then zooms. */
    public static Projection fitting(List<Point> positions, Page page, Zoom zoom) {
        return into(
                positions,
                new Box(
                        40,
                        MapFigure.CAPTION_ROWS * Legend.ROW + 24,
                        page.width() - 40,
                        page.height() - 2 * Legend.ROW - 26),
                zoom);
    }

    public static Projection into(List<Point> positions, Box frame, Zoom zoom) {
        Box world = Box.of(positions);
        double extent =
                Math.max(world.width() / Math.max(20, frame.width()), world.height() / Math.max(20, frame.height()));
        double scale = extent > 0 ? 1 / extent : 1;
        return new Projection(
                scale * zoom.factor(),
                zoom.apply(frame.centre()
                        .plus(-world.centre().x() * scale, world.centre().y() * scale)));
    }

    public Point toPage(Point position) {
        return origin.plus(position.x() * scale, -position.y() * scale);
    }

    public Point toWorld(Point onPage) {
        return new Point((onPage.x() - origin.x()) / scale, (origin.y() - onPage.y()) / scale);
    }
}
