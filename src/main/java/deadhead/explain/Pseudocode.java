package deadhead.explain;

import deadhead.trace.Event;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Event.NodesPruned;
import deadhead.trace.Event.Relaxed;
import deadhead.trace.Event.RoutesFound;
import deadhead.trace.state.SearchState;
import java.util.List;
import java.util.function.Predicate;

/** The lines of the algorithm's three loops, each with the events that happen on it. */
public enum Pseudocode implements Predicate<Event> {
    FIRST_ROUTES(Loop.SEARCH, 0, "find routes, for a first cutoff", ""),
    ROOT(Loop.SEARCH, 0, "solve(root)", ""),
    STOPPING_RULE(Loop.SEARCH, 0, "until the stopping rule holds:", ""),
    OPEN(Loop.SEARCH, 1, "take the next node from the queue", ""),
    FIX(Loop.SEARCH, 1, "fix by reduced cost", "(VI.5, 6)"),
    TRY(Loop.SEARCH, 1, "try the candidates", "(VI.4)"),
    BRANCH(Loop.SEARCH, 1, "branch on the best", "(VI.1, 2)"),
    CHILD(Loop.SEARCH, 1, "for each child: solve(child)", ""),
    PRUNE(Loop.SEARCH, 2, "if the cutoff fell, prune the queue", ""),
    RESULT(Loop.SEARCH, 0, "report what is proven", ""),
    CUT_FIRST(Loop.NODE, 0, "at the root, first cut on z alone", ""),
    LP(Loop.NODE, 0, "repeat: solve the LP", "(VI.3)"),
    SEPARATE(Loop.NODE, 1, "add cuts, until none is violated", ""),
    FRACTIONAL(Loop.NODE, 0, "if fractional, join the queue", ""),
    INTEGER(Loop.NODE, 0, "if integer, lower the cutoff", ""),
    DROP(Loop.NODE, 0, "if infeasible or at the cutoff, end", ""),
    MASTER(Loop.COLUMNS, 0, "repeat: solve the restricted master", ""),
    PRICE(Loop.COLUMNS, 1, "add routes, until none is negative", "");

    private final Loop loop;
    private final int indent;
    private final String text;
    private final String equation;

    Pseudocode(Loop loop, int indent, String text, String equation) {
        this.loop = loop;
        this.indent = indent;
        this.text = text;
        this.equation = equation;
    }

    /** The line on which an event happens. An iteration ends on {@link #PRICE}. */
    public static Pseudocode of(Event event) {
        return switch (event.type()) {
            case ROUTES_FOUND -> ((RoutesFound) event).source() == Event.Source.INTEGER_NODE ? INTEGER : FIRST_ROUTES;
            case NODE_STARTED -> solving(event.node());
            case PRICED -> PRICE;
            case RELAXED -> ((Relaxed) event).oneIndex() ? CUT_FIRST : LP;
            case MEMORY_GROWN, TRANSITIONS_DROPPED, ENUMERATED, POOL_SOLVED -> LP;
            case DIVED -> FIRST_ROUTES;
            case DUAL_ASCENDED -> ROOT;
            case CUTS_ADDED -> SEPARATE;
            case NODE_SOLVED ->
                switch (((NodeSolved) event).outcome()) {
                    case OPEN -> FRACTIONAL;
                    case INTEGER_ROUTES, INTEGER_Z -> INTEGER;
                    case PRUNED, INFEASIBLE -> DROP;
                };
            case NODE_OPENED -> OPEN;
            case BOUNDS_FIXED -> FIX;
            case CANDIDATE_TRIED -> TRY;
            case BRANCHED -> BRANCH;
            case NODES_PRUNED -> ((NodesPruned) event).byStoppingRule() ? STOPPING_RULE : PRUNE;
            case REPLIED ->
                switch (((Event.Replied) event).reply().part()) {
                    case PRICER, REDUCED_COST -> PRICE;
                    case SEPARATOR -> SEPARATE;
                    case BRANCHING_RULE -> BRANCH;
                    case NODE_SELECTION -> OPEN;
                    case HEURISTIC -> FIRST_ROUTES;
                };
            case FINISHED -> RESULT;
        };
    }

    /**
     * The lines that the run is in, the innermost last.
     *
     * @param beforePricing whether an iteration is shown as far as its duals only
     */
    public static List<Pseudocode> current(SearchState state, boolean beforePricing) {
        return state.last()
                .map(event -> switch (of(event).loop) {
                    case SEARCH -> List.of(of(event));
                    case NODE -> List.of(solving(event.node()), of(event));
                    case COLUMNS -> List.of(solving(event.node()), LP, beforePricing ? MASTER : PRICE);
                })
                .orElse(List.of());
    }

    @Override
    public boolean test(Event event) {
        return of(event) == (this == MASTER ? PRICE : this);
    }

    public Loop loop() {
        return loop;
    }

    public int indent() {
        return indent;
    }

    public String text() {
        return text;
    }

    /** The chapter's equations for this line, if it has any. */
    public String equation() {
        return equation;
    }

    private static Pseudocode solving(int node) {
        return node == Event.ROOT ? ROOT : CHILD;
    }

    /** The three loops. */
    public enum Loop {
        SEARCH,
        NODE,
        COLUMNS;

        public String title() {
            return switch (this) {
                case SEARCH -> "The search (Martinelli's thesis, VI.1)";
                case NODE -> "solve(node)";
                case COLUMNS -> "Solve the LP: column generation";
            };
        }
    }
}
