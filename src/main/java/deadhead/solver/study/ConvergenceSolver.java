package deadhead.solver.study;

import deadhead.lp.LpException;
import deadhead.model.Instance;
import deadhead.model.Route;
import deadhead.model.Step;
import deadhead.solver.common.Budget;
import deadhead.solver.common.LimitReached;
import deadhead.solver.common.Problem;
import deadhead.solver.master.Bound;
import deadhead.solver.master.LagrangianBound;
import deadhead.solver.master.NodeLp;
import deadhead.solver.master.Stabilisation;
import deadhead.solver.master.Subproblem;
import deadhead.solver.master.WarmStart;
import deadhead.solver.pricing.Pricing;
import deadhead.solver.pricing.RouteSpace;
import deadhead.trace.Settings;
import deadhead.trace.branching.Restrictions;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.study.Convergence;
import deadhead.trace.study.Convergence.Method;
import deadhead.trace.study.Convergence.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Runs column generation for a picture of it, in which every iteration has its Lagrangian bound. */
public final class ConvergenceSolver {
    private ConvergenceSolver() {}

    /** With a free fleet. Of the settings it takes the size of the ng-sets and the time limit. */
    public static Convergence solve(Instance instance, Settings settings, Method method, BooleanSupplier cancelled) {
        Problem problem = Problem.of(instance);
        Budget budget = new Budget(settings.limits(), cancelled);
        List<Sample> samples = new ArrayList<>();
        try {
            if (!problem.required().isEmpty()) {
                run(
                        problem,
                        budget,
                        RouteSpace.of(problem, budget, settings.pricing().ng()),
                        method,
                        samples::add);
            }
            return new Convergence(method, List.copyOf(samples), true);
        } catch (LimitReached | LpException e) {
            // An LP that we interrupted is a limit, and any other a failure.
            if (e instanceof LpException && !budget.mustStop()) {
                throw e;
            }
            return new Convergence(method, List.copyOf(samples), false);
        }
    }

    private static void run(Problem problem, Budget budget, RouteSpace space, Method method, Consumer<Sample> samples) {
        List<Route> roundTrips = problem.required().stream()
                .map(edge -> problem.network().join(List.of(Step.serving(edge.id(), edge.u(), edge.v()))))
                .toList();
        NodeLp.Factory lps = RouteLp.factory(problem, budget, method == Method.ONE_COLUMN ? 1 : Settings.USUAL_COLUMNS);
        if (method != Method.SMOOTHING) {
            lps = lps.stabilisedBy((master, start) -> Stabilisation.NONE);
        }
        // A pricing of its own, so that the run goes as it would with no picture.
        Pricing forThePicture = lps.pricings().apply(space);
        LagrangianBound lagrangian = LagrangianBound.of(problem, Restrictions.NONE);
        try (NodeLp lp = lps.open(new Subproblem(Restrictions.NONE, space, WarmStart.cold(roundTrips, List.of())))) {
            lp.solve(lp.columnGeneration(), new Bound(0), (master, priced) -> {
                Duals duals = priced.point().duals();
                double least =
                        forThePicture.exact(duals, Long.MAX_VALUE).orElseThrow().least();
                samples.accept(new Sample(
                        master.value(),
                        lagrangian.value(objective(problem, duals), least),
                        priced.proof() != null,
                        duals.reward()));
            });
        }
    }

    /** With no cuts, branches or limit on the fleet, only the rows of cover and fleet have a right-hand side. */
    private static double objective(Problem problem, Duals duals) {
        return problem.serviceCost()
                + problem.required().stream()
                        .mapToDouble(edge -> duals.reward().get(edge.id()))
                        .sum()
                + duals.fleet() * problem.fleet().min();
    }
}
