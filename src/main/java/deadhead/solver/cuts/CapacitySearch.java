package deadhead.solver.cuts;

import deadhead.model.EdgeValues;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.trace.relaxation.Cut;
import java.util.ArrayList;
import java.util.List;

/** Local search for capacity cuts: from each vertex outward, and from the whole graph inward. */
record CapacitySearch(Problem problem, Budget budget) implements Separator {
    private static final int MOST_SEEDS = 150;

    @Override
    public List<Finding> propose(EdgeValues z) {
        List<Finding> sets = new ArrayList<>();
        SetSearch.forEachStart(
                problem,
                budget,
                z,
                MOST_SEEDS,
                (search, growing) -> search.sweep(growing).wander().ifPresent(sets::add));
        return sets;
    }

    @Override
    public Cut.Method method() {
        return Cut.Method.LOCAL_SEARCH;
    }
}
