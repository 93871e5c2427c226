package deadhead.ui.model;

import deadhead.figure.ComparisonFigure;
import deadhead.figure.plots.RacePlot;
import deadhead.trace.Event;
import deadhead.trace.Milestone;
import deadhead.trace.Settings;
import deadhead.trace.state.Bounds;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.Run;
import deadhead.trace.state.SearchState;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;

/**
 * One side of a comparison: the learner's run, or one of its instance under other settings.
 *
 * @param picked the node whose map is shown, or {@link Event#NO_NODE} for the usual one
 */
public record ComparedRun(Variant variant, String name, Session session, IntegerProperty picked) {
    /** The variant changes the settings of {@code base}, a run that has not begun. */
    public static ComparedRun of(Variant variant, Session yours, Run base) {
        return variant == Variant.YOURS
                ? new ComparedRun(
                        variant,
                        variant.label(),
                        yours.takingUp(yours.run(), 0),
                        new SimpleIntegerProperty(Event.NO_NODE))
                : under(variant, variant.label(), variant.of(base.settings()), base);
    }

    public static ComparedRun under(Variant variant, String name, Settings settings, Run base) {
        Run run = Run.fresh(base.instance(), settings).startingFrom(base.given());
        return new ComparedRun(variant, name, new Session(run, 0), new SimpleIntegerProperty(Event.NO_NODE));
    }

    /** Unless one is picked, it is the node that the search is at, or the root once the run has ended. */
    public NodeState node() {
        SearchState state = session.state();
        if (picked.get() != Event.NO_NODE && picked.get() < state.nodes().size()) {
            return state.node(picked.get());
        }
        return state.result().isPresent() ? state.node(Event.ROOT) : state.current();
    }

    public ComparisonFigure.Side side() {
        return new ComparisonFigure.Side(new RacePlot.Runner(name, afterEachNode()), session.state(), node());
    }

    /** The bounds after each node solved so far; the last entry is the present. */
    public List<Bounds> afterEachNode() {
        SearchState state = session.state();
        List<Bounds> bounds = IntStream.range(0, state.position())
                .filter(i -> Milestone.SOLVED.test(state.events().get(i)))
                .mapToObj(i -> session.history().boundsAt(i + 1))
                .collect(Collectors.toCollection(ArrayList::new));
        if (!bounds.isEmpty() && state.result().isPresent()) {
            bounds.set(bounds.size() - 1, state.bounds());
        }
        return bounds;
    }
}
