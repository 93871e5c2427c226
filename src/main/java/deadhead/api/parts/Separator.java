package deadhead.api.parts;

import java.util.List;
import java.util.Set;

/** Looks for sets of vertices whose odd cut or capacity cut is violated, each time that an LP is solved. */
@FunctionalInterface
public interface Separator {
    /**
     * The solver writes the stronger cut of each set, and adds it if it is violated. If none is, its own separation has the last say.
     *
     * @param z how often each edge is deadheaded in the LP's solution
     * @return any number of sets, none of which holds the depot
     */
    List<Set<Integer>> separate(Town town, double[] z);
}
