package deadhead.solver.cuts;

import deadhead.solver.common.Problem;
import deadhead.solver.common.Work;
import deadhead.trace.Cut;
import deadhead.trace.Relaxation;
import java.util.ArrayList;
import java.util.List;

/** Finds the cuts on routes, which the chapter does not have. */
public final class RouteSeparation {
    /** These rows are dense and slow the master, so each must be worth it. */
    private static final double LEAST_VIOLATION = 0.03;

    private static final int MOST_PER_ROUND = 30;

    private final Problem problem;
    private final CutPool pool;

    public RouteSeparation(Problem problem, CutPool pool) {
        this.problem = problem;
        this.pool = pool;
    }

    /** The lifted forms of those families that are on. */
    public List<Cut> lifted(Relaxation relaxation, int node) {
        List<Cut> cuts = new ArrayList<>();
        if (problem.settings().liftedCuts() && problem.settings().oddCuts()) {
            cuts.addAll(ask(new LiftedOddCuts(problem), relaxation, node));
        }
        if (problem.settings().liftedCuts() && problem.settings().capacityCuts()) {
            cuts.addAll(ask(new LiftedCapacityCuts(problem), relaxation, node));
        }
        return cuts;
    }

    public List<Cut> subsetRows(Relaxation relaxation, int node) {
        return problem.settings().subsetRows() ? ask(new SubsetRows(problem), relaxation, node) : List.of();
    }

    private List<Cut> ask(RouteSeparator separator, Relaxation relaxation, int node) {
        return problem.watch()
                .time(
                        Work.SEPARATION,
                        () -> Proposal.best(
                                separator.propose(new Support(relaxation)).stream()
                                        .filter(proposal -> proposal.violation() > LEAST_VIOLATION)
                                        .distinct()
                                        .toList(),
                                MOST_PER_ROUND,
                                pool,
                                node));
    }
}
