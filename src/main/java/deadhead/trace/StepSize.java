package deadhead.trace;

import deadhead.trace.Event.RoutesFound;

/** How far one step goes. A step ends at the next event of its size or a larger one. */
public enum StepSize {
    NODE,
    PHASE,
    ITERATION;

    public static StepSize of(Event event) {
        if (Reply.in(event).filter(reply -> !reply.failure().isEmpty()).isPresent()) {
            return NODE;
        }
        return switch (event.type()) {
            case NODE_SOLVED, BRANCHED, NODES_PRUNED, FINISHED -> NODE;
            case ROUTES_FOUND -> ((RoutesFound) event).source() == Event.Source.INTEGER_NODE ? PHASE : NODE;
            case RELAXED, CUTS_ADDED, MEMORY_GROWN, NODE_OPENED, BOUNDS_FIXED, TRANSITIONS_DROPPED, REPLIED -> PHASE;
            case ENUMERATED -> ((Event.Enumerated) event).before() == null ? NODE : PHASE;
            case POOL_SOLVED, DIVED, DUAL_ASCENDED -> NODE;
            case NODE_STARTED, PRICED, CANDIDATE_TRIED -> ITERATION;
        };
    }

    public boolean stopsAt(Event event) {
        return of(event).compareTo(this) <= 0;
    }
}
