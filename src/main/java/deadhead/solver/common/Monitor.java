package deadhead.solver.common;

import deadhead.trace.Choice;
import deadhead.trace.Event;
import java.util.Optional;

/** Whoever watches a run. */
@FunctionalInterface
public interface Monitor {
    /** Called on the solver's thread. It may block to pause the run, and that does not count as solve time. */
    void publish(Event event);

    /** Asked wherever the user may decide: before a node is opened, after it is, and before cuts are separated. */
    default Optional<Choice> choice() {
        return Optional.empty();
    }

    /** Polled often and from any thread; once true, the run ends with what it has proven. */
    default boolean cancelled() {
        return false;
    }
}
