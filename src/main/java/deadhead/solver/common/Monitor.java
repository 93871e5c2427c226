package deadhead.solver.common;

import deadhead.trace.Event;

/** Whoever watches a run. */
@FunctionalInterface
public interface Monitor {
    /** Called on the solver's thread. It may block to pause the run, and that does not count as solve time. */
    void publish(Event event);

    /** Polled often and from any thread; once true, the run ends with what it has proven. */
    default boolean cancelled() {
        return false;
    }
}
