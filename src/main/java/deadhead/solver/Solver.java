package deadhead.solver;

import deadhead.lp.LpException;
import deadhead.model.Instance;
import deadhead.model.Solution;
import deadhead.solver.common.Monitor;
import deadhead.solver.common.Problem;
import deadhead.solver.cuts.CutPool;
import deadhead.solver.cuts.Separation;
import deadhead.solver.search.BranchCutAndPrice;
import deadhead.trace.Event;
import deadhead.trace.Event.Finished;
import deadhead.trace.Inequality;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import deadhead.trace.Values;
import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Branch-cut-and-price for the Capacitated Arc Routing Problem. */
public final class Solver {
    private Solver() {}

    public static Result solve(Instance instance, Settings settings, Monitor monitor) {
        return solve(instance, settings, null, monitor);
    }

    /** A cut of either family that z violates, on as small a set as was found; empty only if there is none. */
    public static Optional<Inequality.OnZ> violatedCut(Instance instance, Values z, Monitor monitor) {
        try (Problem problem = new Problem(instance, Settings.textbook(), monitor)) {
            return new Separation(problem, new CutPool())
                    .separate(z, Event.NO_NODE, true).stream()
                            .map(cut -> (Inequality.OnZ) cut.inequality())
                            .min(Comparator.comparingInt(
                                    cut -> cut.boundary().vertices().size()));
        }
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
