package deadhead.trace;

import deadhead.trace.Event.NodeSolved;
import java.util.function.Predicate;

/** Moments that a run can be asked to go on to. */
public enum Milestone implements Predicate<Event> {
    ITERATION(Event.Type.PRICED),
    LP(Event.Type.RELAXED),
    CUT(Event.Type.CUTS_ADDED),
    ROUTES(Event.Type.ROUTES_FOUND),
    SOLVED(Event.Type.NODE_SOLVED),
    OPENED(Event.Type.NODE_OPENED),
    FIXING(Event.Type.BOUNDS_FIXED),
    CANDIDATE(Event.Type.CANDIDATE_TRIED),
    BRANCHING(Event.Type.BRANCHED),
    PRUNING(Event.Type.NODES_PRUNED),
    END(Event.Type.FINISHED);

    private final Event.Type type;

    Milestone(Event.Type type) {
        this.type = type;
    }

    /** The same moment, at that node only. */
    public Predicate<Event> at(int node) {
        return and(event -> event.node() == node);
    }

    @Override
    public boolean test(Event event) {
        return event.type() == type
                || (this == PRUNING && event instanceof NodeSolved solved && solved.outcome() == Outcome.PRUNED);
    }
}
