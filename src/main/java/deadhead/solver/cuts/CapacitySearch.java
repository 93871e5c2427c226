package deadhead.solver.cuts;

import deadhead.model.EdgeValues;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.trace.relaxation.Cut;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Local search for capacity cuts: from each vertex outward, and from the whole graph inward. */
record CapacitySearch(Problem problem, Budget budget) implements Separator {
    private static final int MOST_SEEDS = 150;

    @Override
    public List<Finding> propose(EdgeValues z) {
        int count = problem.network().size();
        List<Finding> sets = new ArrayList<>();
        for (int seed = 0; seed < count; seed += 1 + count / MOST_SEEDS) {
            budget.check();
            BitSet around = new BitSet();
            around.set(seed);
            if (seed != problem.instance().depot()) {
                new SetSearch(problem, z, around).sweep(true).wander().ifPresent(sets::add);
            }
            // The large sets are easier to reach from the other side: all but the depot's surroundings.
            around.set(problem.instance().depot());
            around.flip(0, count);
            new SetSearch(problem, z, around).sweep(false).wander().ifPresent(sets::add);
        }
        return sets;
    }

    @Override
    public Cut.Method method() {
        return Cut.Method.LOCAL_SEARCH;
    }
}
