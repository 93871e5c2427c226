package deadhead.api.parts;

import java.util.List;

/** Builds solutions. It is asked before the search, in place of the solver's first routes, and then at each open node. */
@FunctionalInterface
public interface Heuristic {
    /**
     * The solver keeps the solution if it passes the checker and is the best so far.
     *
     * @param z how often each edge is deadheaded in the node's solution; all 0 before the search
     * @return routes that serve each required edge once, or none to pass
     */
    List<List<Service>> solve(Town town, double[] z);
}
