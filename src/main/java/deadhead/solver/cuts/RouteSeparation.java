package deadhead.solver.cuts;

import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.solver.common.Work;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.relaxation.Relaxation;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the cuts on routes, which the chapter does not have. */
public final class RouteSeparation {
    /** These rows are dense and slow the master, so each must be worth it. */
    private static final double LEAST_VIOLATION = 0.03;

    private static final int MOST_PER_ROUND = 30;

    private final Budget budget;
    private final List<RouteSeparator> separators;

    public RouteSeparation(Problem problem, Budget budget, Set<Family> families) {
        this.budget = budget;
        separators = families.stream()
                .sorted()
                .flatMap(family -> switch (family) {
                    case ODD, CAPACITY, DISJOINT_PATH -> Stream.<RouteSeparator>empty();
                    case LIFTED_ODD -> Stream.of(new LiftedOddCuts(problem, budget));
                    case LIFTED_CAPACITY -> Stream.of(new LiftedCapacityCuts(problem, budget));
                    case SUBSET_ROW -> Stream.of(new SubsetRows(problem, budget));
                })
                .toList();
    }

    /** The most violated cuts of the families that make pricing harder, or of those that do not. */
    public List<Cut> separate(Relaxation relaxation, boolean slowingPricing, CutPool pool, int node) {
        Support support = new Support(relaxation);
        return budget.time(
                Work.SEPARATION,
                () -> separators.stream()
                        .filter(separator -> separator.slowsPricing() == slowingPricing)
                        .map(separator -> separator.propose(support).stream()
                                .filter(proposal -> proposal.violation() > LEAST_VIOLATION)
                                .distinct()
                                .toList())
                        .flatMap(proposals -> Proposal.best(proposals, MOST_PER_ROUND, pool, node).stream())
                        .toList());
    }
}
