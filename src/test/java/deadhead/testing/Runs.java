package deadhead.testing;

import deadhead.model.Instance;
import deadhead.solver.Solver;
import deadhead.trace.Event;
import deadhead.trace.Event.Finished;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import deadhead.trace.state.Replay;
import deadhead.trace.state.SearchState;
import java.util.ArrayList;
import java.util.List;

/** Runs the solver, and keeps its events. */
public final class Runs {
    private Runs() {}

    /** The state at the end of the run. */
    public static SearchState solve(Instance instance, Settings settings) {
        List<Event> events = new ArrayList<>();
        Solver.solve(instance, settings, events::add);
        return Replay.of(instance, settings, events);
    }

    public static Result result(Instance instance, Settings settings) {
        return Solver.solve(instance, settings, event -> {});
    }

    public static <E extends Event> List<E> all(SearchState state, Class<E> type) {
        return state.events().stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** Every event but the last, which holds the time taken. */
    public static List<Event> story(SearchState state) {
        return state.events().stream()
                .filter(event -> !(event instanceof Finished))
                .toList();
    }
}
