package deadhead.solver.cuts;

import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.solver.common.Work;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.relaxation.Relaxation;
import java.util.List;
import java.util.Set;

/** Finds the cuts on routes, which the chapter does not have. */
public final class RouteSeparation {
    /** These rows are dense and slow the master, so each must be worth it. */
    private static final double LEAST_VIOLATION = 0.03;

    private static final int MOST_PER_ROUND = 30;

    private final Problem problem;
    private final Budget budget;
    private final Set<Family> separated;

    public RouteSeparation(Problem problem, Budget budget, Set<Family> separated) {
        this.problem = problem;
        this.budget = budget;
        this.separated = separated;
    }

    /** Those of that cost that are switched on. */
    public List<Family> families(Cost cost) {
        return cost.families.stream().filter(separated::contains).toList();
    }

    /** The most violated cuts of each of those families. */
    public List<Cut> separate(Relaxation lp, Cost cost, CutPool pool, int node) {
        Support support = new Support(lp);
        return budget.time(
                Work.SEPARATION,
                () -> families(cost).stream()
                        .flatMap(
                                family -> pool
                                        .admit(
                                                separator(family).propose(support),
                                                lp,
                                                LEAST_VIOLATION,
                                                MOST_PER_ROUND,
                                                node)
                                        .stream())
                        .toList());
    }

    private RouteSeparator separator(Family family) {
        return switch (family) {
            case LIFTED_ODD -> new LiftedOddCuts(problem, budget);
            case LIFTED_CAPACITY -> new LiftedCapacityCuts(problem, budget);
            case SUBSET_ROW -> new SubsetRows(problem, budget);
            case ODD, CAPACITY, DISJOINT_PATH -> throw new IllegalArgumentException(family + " is a family on z");
        };
    }

    /** What a family does to pricing. */
    public enum Cost {
        /** Its duals only change the costs of transitions. */
        ROBUST(Family.LIFTED_ODD, Family.LIFTED_CAPACITY),
        /** Labels must remember something for each cut, so fewer dominate. */
        NON_ROBUST(Family.SUBSET_ROW);

        @SuppressWarnings("ImmutableEnumChecker")
        private final List<Family> families;

        Cost(Family... families) {
            this.families = List.of(families);
        }
    }
}
