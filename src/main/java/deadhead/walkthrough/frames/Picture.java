package deadhead.walkthrough.frames;

import deadhead.figure.shapes.Box;
import deadhead.figure.shapes.Legend;
import deadhead.figure.shapes.Sketch;
import deadhead.model.Point;
import java.util.List;

/** Something that can be drawn into a part of a frame. */
public interface Picture {
    Picture NONE = (sketch, area, positions) -> {};

    void draw(Sketch sketch, Box area, List<Point> positions);

    /** This on the left, and the other on the right. Both leave room for one row of legend. */
    default Picture beside(Picture right) {
        return (sketch, area, positions) -> {
            double middle = area.left() + 0.44 * area.width();
            double bottom = area.bottom() - Legend.ROW;
            draw(sketch, new Box(area.left(), area.top(), middle - 8, bottom), positions);
            right.draw(sketch, new Box(middle, area.top(), area.right(), bottom), positions);
        };
    }
}
