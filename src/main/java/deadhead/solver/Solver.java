package deadhead.solver;

import deadhead.lp.LpException;
import deadhead.model.Instance;
import deadhead.model.Solution;
import deadhead.solver.common.Monitor;
import deadhead.solver.common.Problem;
import deadhead.solver.search.BranchCutAndPrice;
import deadhead.trace.Event.Finished;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import org.jspecify.annotations.Nullable;

/** Branch-cut-and-price for the Capacitated Arc Routing Problem. */
public final class Solver {
    private Solver() {}

    public static Result solve(Instance instance, Settings settings, Monitor monitor) {
        return solve(instance, settings, null, monitor);
    }

    /**
     * Runs to the end, a limit or a cancellation, and publishes each step. The last event holds the result.
     *
     * @param given routes to start from, which must pass the checker
     * @throws IllegalArgumentException if a required edge cannot be served by any vehicle
     * @throws SolverFailure if the LP solver fails
     */
    public static Result solve(Instance instance, Settings settings, @Nullable Solution given, Monitor monitor) {
        instance.unservable().ifPresent(edge -> {
            throw new IllegalArgumentException(edge.reason());
        });
        try (Problem problem = new Problem(instance, settings, monitor)) {
            Result result = new BranchCutAndPrice(problem).run(given);
            monitor.publish(new Finished(result));
            return result;
        } catch (LpException e) {
            throw new SolverFailure(String.valueOf(e.getMessage()), e);
        }
    }
}
