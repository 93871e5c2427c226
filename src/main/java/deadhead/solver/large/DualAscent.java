package deadhead.solver.large;

import deadhead.model.Edge;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A lower bound on the deadheading, with no LP. Every solution has z(δ(S)) ≥ rhs(S) for every set S. Give some sets duals
 * y_S ≥ 0, so that those of the sets that an edge leaves add up to no more than its cost. Then
 *
 * <pre>Σ cₑ zₑ ≥ Σ y_S z(δ(S)) ≥ Σ y_S rhs(S).</pre>
 *
 * An edge's slack is its cost less those duals. The duals are whole numbers, and no slack ever falls below 0, so the sum
 * is exact and is a bound at any moment.
 */
public final class DualAscent {
    /** The two kinds of cuts compete for the slack. Each of these divides it differently; see {@link DepotCuts#raise}. */
    private static final List<Double> THRESHOLDS = List.of(0.25, 0.0, 0.1, 0.5, Double.MAX_VALUE);

    private DualAscent() {}

    static long deadheading(Streets streets, Budget budget) {
        return deadheading(streets, budget, set -> {});
    }

    /** The sets that it works with. An LP that has their cuts is at least as strong. */
    public static Set<BitSet> sets(Problem problem, Budget budget) {
        Set<BitSet> sets = new LinkedHashSet<>();
        deadheading(new Streets(problem), budget, set -> sets.add(set.get()));
        return sets;
    }

    private static long deadheading(Streets streets, Budget budget, Consumer<Supplier<BitSet>> listener) {
        DepotCuts depotCuts = new DepotCuts(streets, listener);
        long best = 0;
        for (double threshold : THRESHOLDS) {
            long[] slack = Arrays.stream(streets.edges).mapToLong(Edge::cost).toArray();
            long sum = depotCuts.raise(threshold, slack);
            if (budget.mustStop()) {
                return Math.max(best, sum);
            }
            best = Math.max(best, sum + new GrowingSets(streets, slack, listener).raise(budget));
        }
        return best;
    }
}
