package deadhead.solver.study;

import deadhead.lp.LinearProgram;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.solver.cuts.CutPool;
import deadhead.solver.cuts.Separation;
import deadhead.solver.master.Bound;
import deadhead.solver.master.Master;
import deadhead.solver.master.NodeLp;
import deadhead.solver.master.Smoothing;
import deadhead.solver.master.Subproblem;
import deadhead.solver.master.WarmStart;
import deadhead.solver.pricing.RouteSpace;
import deadhead.solver.search.Loads;
import deadhead.trace.Event;
import deadhead.trace.Settings;
import deadhead.trace.branching.Restrictions;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.study.Cheat;
import deadhead.trace.study.Ladder;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A master over one kind of route, which gains one family of cuts after another. */
final class RouteLp implements AutoCloseable {
    private final Problem problem;
    private final Budget budget;
    private final NodeLp lp;
    private final Bound bound;
    private final CutPool pool = new CutPool();
    private final long labelsBefore;
    private long routes;

    RouteLp(Problem problem, Budget budget, int ng) {
        this.problem = problem;
        this.budget = budget;
        labelsBefore = budget.labels();
        bound = new Bound((double) problem.serviceCost());
        Subproblem whole = new Subproblem(
                Restrictions.NONE, RouteSpace.of(problem, budget, ng), WarmStart.cold(List.of(), List.of()));
        lp = factory(problem, budget, Settings.USUAL_COLUMNS).open(whole);
    }

    /** With smoothing from the first iteration. */
    static NodeLp.Factory factory(Problem problem, Budget budget, int columns) {
        return new NodeLp.Factory(
                problem,
                subproblem -> new Master(
                        problem,
                        budget,
                        LinearProgram.create(problem.precision().lpUnit(), budget::mustStop),
                        subproblem,
                        0),
                space -> Loads.of(problem.instance()).pricing(problem, budget, space, columns),
                (master, start) -> new Smoothing(start.duals(), 0));
    }

    /** Prices and separates until no route is negative and no cut of these families is violated. Empty if that leaves no solution. */
    Optional<Relaxation> solve(Set<Family> families) {
        while (true) {
            Optional<Relaxation> solution = lp.solve(
                    lp.columnGeneration(),
                    bound,
                    (master, priced) -> routes += priced.routes().size());
            List<Cut> cuts =
                    solution.map(found -> violated(families, found, pool)).orElse(List.of());
            if (cuts.isEmpty()) {
                return solution;
            }
            lp.master().management.dropSlackCuts();
            lp.master().addCuts(cuts);
        }
    }

    /** The most violated first. The integer program is by far the slowest, so it has only the last word. */
    List<Cut> violated(Set<Family> families, Relaxation solution, CutPool known) {
        List<Cut> cuts = new Separation(problem, budget, families, Separation.Capacity.BY_HEURISTICS)
                .separate(solution, known, Event.ROOT);
        if (cuts.isEmpty() && families.contains(Family.SUBSET_ROW)) {
            cuts = known.admit(
                    AllSubsetRows.violatedBy(solution, problem, budget),
                    solution,
                    Cut.MIN_VIOLATION,
                    Separation.MOST_PER_ROUND,
                    Event.ROOT);
        }
        return cuts.isEmpty()
                ? new Separation(problem, budget, families, Separation.Capacity.BY_MIP)
                        .separate(solution, known, Event.ROOT)
                : cuts;
    }

    /** The rows are those of cover, link and fleet, and the cuts. */
    Ladder.Solved solved(Relaxation solution, @Nullable Cheat cheat) {
        long rows = problem.required().size()
                + problem.edgeCount()
                + 1L
                + solution.cuts().size();
        return new Ladder.Solved(
                bound.value(), solution, cheat, rows, problem.edgeCount() + routes, budget.labels() - labelsBefore);
    }

    @Override
    public void close() {
        lp.close();
    }
}
