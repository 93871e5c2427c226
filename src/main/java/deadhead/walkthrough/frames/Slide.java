package deadhead.walkthrough.frames;

import deadhead.explain.Explanation;
import deadhead.figure.map.MapScene;
import deadhead.figure.shapes.Box;
import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Page;
import deadhead.figure.shapes.Sketch;
import deadhead.model.Point;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A frame that is a picture under a heading of a line or two.
 *
 * @param words null to keep the step's own
 * @param scene null to keep the step's own
 */
public record Slide(
        String heading,
        Picture picture,
        @Nullable Explanation words,
        @Nullable MapScene scene) {
    private static final double MARGIN = 10;

    Figure figure(List<Point> positions, Page page) {
        Sketch sketch = new Sketch(page);
        double top = sketch.paragraph(
                new Point(MARGIN, 4),
                page.width() - MARGIN,
                heading,
                Sketch.TEXT,
                page.palette().text());
        picture.draw(sketch, new Box(MARGIN, top + 4, page.width() - MARGIN, page.height() - 4), positions);
        return sketch.finish();
    }
}
