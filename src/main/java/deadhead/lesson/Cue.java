package deadhead.lesson;

import deadhead.model.Instance;
import deadhead.trace.Milestone;
import deadhead.trace.Settings;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.study.Convergence;
import deadhead.trace.study.Rung;
import java.util.List;

/** Something that a lesson does to the run or the window. */
public sealed interface Cue {
    /** Runs on to the next such moment. */
    record Until(Milestone milestone) implements Cue {}

    /** Begins a new run. */
    record Restart(Instance instance, Settings settings) implements Cue {}

    /** Goes to a recorded moment, with its selection and its layers. */
    record Restore(Snapshot snapshot) implements Cue {}

    /** Shows the ladder of bounds at this rung, of which facts can then be quoted. */
    record ShowRung(Rung rung) implements Cue {}

    /** Shows how column generation converges by this method, of which facts can then be quoted. */
    record Plot(Convergence.Method method) implements Cue {}

    /** Outlines vertices on the map; they become the set S. */
    record PointAt(List<Integer> vertices) implements Cue {}

    /** Adds this family's cut on S to the current node. */
    record AddCut(Family family) implements Cue {}

    /** Turns a display on, until the next page. */
    record Show(Display display) implements Cue {}

    /** Selects an edge, of which facts can then be quoted. */
    record PickEdge(int edge) implements Cue {}

    /** Selects the current node's first cut that has a dual, or else its route of largest λ. */
    record PickFirst(boolean cut) implements Cue {}

    /** Goes to a frame of the step's walkthrough: by its number from 1, "last", or to the first section whose name has these words. */
    record Frame(String where) implements Cue {}

    /** Brings the inspector's tab of this name to the front. */
    record Tab(String name) implements Cue {}

    /** What {@link Show} can turn on. */
    enum Display {
        COSTS,
        ROUTES,
        DRIVING,
        ARITHMETIC,
        FORMULATION,
        TREE,
        TABLE,
        BOUNDS
    }
}
