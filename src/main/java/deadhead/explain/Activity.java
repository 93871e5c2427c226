package deadhead.explain;

import deadhead.trace.Event;
import deadhead.trace.state.SearchState;
import java.util.List;

/** What the solver is working on, as far as the events so far tell. */
public final class Activity {
    private static final String STARTING = "Preparing the search and its first routes";

    private Activity() {}

    /** "Node 4: column generation, iteration 12". */
    public static String of(SearchState state) {
        List<Event> events = state.events();
        // Routes can be found in the middle of anything, so they say nothing of what comes next.
        for (int i = events.size() - 1; i >= 0; i--) {
            if (!(events.get(i) instanceof Event.RoutesFound)) {
                return after(events.get(i), state);
            }
        }
        return STARTING;
    }

    private static String after(Event event, SearchState state) {
        String node = Notation.capitalised(Notation.node(event.node()));
        return switch (event.type()) {
            case ROUTES_FOUND -> STARTING;
            case DUAL_ASCENDED -> "Improving the routes";
            case NODE_STARTED -> node + ": solving its first LP";
            case PRICED -> {
                int done = state.node(event.node()).all(Event.Priced.class).size();
                yield node + ": column generation, "
                        + (((Event.Priced) event).added() == 0 ? "after iteration " + done : "iteration " + (done + 1));
            }
            case RELAXED -> node + ": LP solved, looking for ways to tighten it";
            case CUTS_ADDED -> node + ": solving the LP with its new cuts";
            case MEMORY_GROWN -> node + ": solving the LP with larger ng-sets";
            case TRANSITIONS_DROPPED -> node + ": going on with fewer transitions";
            case ENUMERATED -> node + ": solving it over its pool of routes";
            case POOL_SOLVED -> node + ": its pool is solved";
            case DIVED -> node + ": diving";
            case NODE_SOLVED -> node + " is solved; looking for routes or the next node";
            case NODE_OPENED -> node + ": fixing bounds and choosing a branch";
            case BOUNDS_FIXED -> node + ": choosing a branch";
            case CANDIDATE_TRIED ->
                node + ": strong branching, "
                        + Notation.count(state.node(event.node()).trials().size(), "candidate") + " tried";
            case BRANCHED -> node + ": setting up its children";
            case NODES_PRUNED -> "Taking the next node";
            case REPLIED ->
                "Going on from the answer of "
                        + ReplyWords.name(((Event.Replied) event).reply().part());
            case FINISHED -> "Finished";
        };
    }
}
