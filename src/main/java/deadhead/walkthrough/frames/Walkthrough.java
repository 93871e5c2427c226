package deadhead.walkthrough.frames;

import deadhead.explain.Explanation;
import deadhead.figure.map.MapScene;
import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Page;
import deadhead.model.Point;
import java.util.List;

/**
 * How one step found its result, as frames that the user goes through. It is worked out from the log, so a saved run has
 * it too. One is made at every step, so making it must be cheap: the work waits until a frame is asked for.
 */
public interface Walkthrough {
    /** A word or two for its button, such as "Pricing". */
    String title();

    /** At least 1. */
    int size();

    /** The frames that tell the story. The rest are a record to browse. */
    default int mainFrames() {
        return size();
    }

    /** Whether it has more than one frame. Override this where {@link #size} takes work. */
    default boolean hasMore() {
        return size() > 1;
    }

    /** Whether it takes the tree's place unasked. Otherwise it waits behind its button. */
    boolean comesToFront();

    /** The first frames are steps of the run when it is stepped by iteration. The others are for whoever looks closer. */
    default int stepFrames() {
        return 1;
    }

    /** The frames worth jumping to, by name and in order. */
    default List<Section> sections() {
        return List.of();
    }

    /** The words of a frame, in place of those that the step has otherwise. */
    Explanation explanation(int frame, Explanation plain);

    /** The map of a frame, in place of the one that the step has otherwise. */
    MapScene scene(int frame, MapScene plain);

    /** The picture in the tree's place. At 1280×720 the page is about 610 by 290. */
    Figure figure(int frame, List<Point> positions, Page page);

    /** A named frame. */
    record Section(String name, int frame) {}
}
