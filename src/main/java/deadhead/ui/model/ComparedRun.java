package deadhead.ui.model;

import deadhead.trace.Milestone;
import deadhead.trace.state.Bounds;
import deadhead.trace.state.Run;
import deadhead.trace.state.SearchState;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One side of a comparison: the learner's run, or one of its instance under a variant of the settings. */
public record ComparedRun(Variant variant, Session session) {
    /** The variant changes the settings of {@code base}, a run that has not begun. */
    public static ComparedRun of(Variant variant, Session yours, Run base) {
        return new ComparedRun(
                variant,
                variant == Variant.YOURS
                        ? yours.takingUp(yours.run(), 0)
                        : new Session(
                                Run.fresh(base.instance(), variant.of(base.settings()))
                                        .startingFrom(base.given()),
                                0));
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
