package deadhead.testing;

import deadhead.lp.LinearProgram;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.solver.master.Bound;
import deadhead.solver.master.ColumnGeneration;
import deadhead.solver.master.Master;
import deadhead.solver.master.NodeLp;
import deadhead.solver.master.Smoothing;
import deadhead.solver.master.Subproblem;
import deadhead.solver.master.WarmStart;
import deadhead.solver.pricing.Pricing;
import deadhead.solver.pricing.RouteSpace;
import deadhead.solver.search.Loads;
import deadhead.trace.Event.Priced;
import deadhead.trace.Settings;
import deadhead.trace.branching.Constraint;
import deadhead.trace.branching.Restrictions;
import deadhead.trace.relaxation.Relaxation;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The LP of a subproblem, outside a search. */
public final class Lps {
    private Lps() {}

    /** With the textbook's parts. */
    public static NodeLp.Factory of(Problem problem) {
        Budget budget = Budget.unlimited();
        return new NodeLp.Factory(
                problem,
                subproblem -> new Master(
                        problem,
                        budget,
                        LinearProgram.create(problem.precision().lpUnit(), () -> false),
                        subproblem,
                        0),
                space -> pricing(problem, space),
                (master, start) -> new Smoothing(start.duals(), Smoothing.PLAIN_ITERATIONS));
    }

    public static Pricing pricing(Problem problem, RouteSpace space) {
        return Loads.of(problem.instance()).pricing(problem, Budget.unlimited(), space, Settings.USUAL_COLUMNS);
    }

    /** Its master starts with no route at all. */
    public static Subproblem subproblem(Problem problem, Constraint... branches) {
        return new Subproblem(
                new Restrictions(List.of(branches), List.of()),
                RouteSpace.of(problem, Budget.unlimited(), 8),
                WarmStart.cold(List.of(), List.of()));
    }

    /** Runs that loop, and hands on its iterations. */
    public static Optional<Relaxation> solve(
            NodeLp lp, ColumnGeneration loop, Bound bound, Consumer<? super Priced> events) {
        return lp.solve(loop, bound, (master, priced) -> priced.event(0, master).ifPresent(events));
    }
}
