package deadhead.trace;

import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Event.Priced;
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
    END(Event.Type.FINISHED),
    DIVE(Event.Type.DIVED),
    ENUMERATION(Event.Type.ENUMERATED),
    PARTITIONING(Event.Type.POOL_SOLVED),
    /** An iteration whose master needs artificial variables. */
    ARTIFICIAL(Event.Type.PRICED),
    INFEASIBLE(Event.Type.NODE_SOLVED);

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
        Outcome outcome = event instanceof NodeSolved solved ? solved.outcome() : null;
        return switch (this) {
            case ARTIFICIAL -> event instanceof Priced priced && priced.artificial();
            case INFEASIBLE -> outcome == Outcome.INFEASIBLE;
            case PRUNING -> event.type() == type || outcome == Outcome.PRUNED;
            default -> event.type() == type;
        };
    }
}
