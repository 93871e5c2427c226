package deadhead.lesson;

import deadhead.trace.Milestone;
import deadhead.trace.Settings;
import deadhead.trace.relaxation.Inequality.Family;
import java.util.List;

/** Something that a lesson does to the run or the window. */
public sealed interface Cue {
    /** Runs on to the next such moment. */
    record Until(Milestone milestone) implements Cue {}

    /** Begins a new run. */
    record Restart(Settings settings) implements Cue {}

    /** Outlines vertices on the map; they become the set S. */
    record PointAt(List<Integer> vertices) implements Cue {}

    /** Adds this family's cut on S to the current node. */
    record AddCut(Family family) implements Cue {}

    /** Turns one of the map's displays on, until the next page. */
    record Show(Display display) implements Cue {}

    /** What {@link Show} can turn on. */
    enum Display {
        COSTS,
        ROUTES,
        DRIVING,
        ARITHMETIC
    }
}
