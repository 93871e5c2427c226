package deadhead.walkthrough.frames;

import deadhead.explain.Explanation;
import deadhead.figure.map.MapScene;
import deadhead.figure.shapes.Box;
import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Page;
import deadhead.figure.shapes.Sketch;
import deadhead.model.Point;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A frame of a walkthrough: a picture under a heading of a line or two, with the words and the map that go with it.
 *
 * @param heading empty for none
 * @param words null to keep the step's own
 * @param map makes the frame's map from the step's own
 */
public record Slide(
        String heading, Picture picture, @Nullable Explanation words, UnaryOperator<MapScene> map) {
    private static final double MARGIN = 10;

    /** With the step's own map. */
    public Slide(String heading, Picture picture, @Nullable Explanation words) {
        this(heading, picture, words, UnaryOperator.identity());
    }

    /** With that scene or, if it is null, the step's own map. */
    public Slide(String heading, Picture picture, @Nullable Explanation words, @Nullable MapScene scene) {
        this(heading, picture, words, own -> scene == null ? own : scene);
    }

    Figure figure(List<Point> positions, Page page) {
        Sketch sketch = new Sketch(page);
        double top = heading.isEmpty()
                ? 0
                : sketch.paragraph(
                        new Point(MARGIN, 4),
                        page.width() - MARGIN,
                        heading,
                        Sketch.TEXT,
                        page.palette().text());
        picture.draw(sketch, new Box(MARGIN, top + 4, page.width() - MARGIN, page.height() - 4), positions);
        return sketch.finish();
    }
}
