package deadhead.solver;

import deadhead.lp.LpException;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.model.Solution;
import deadhead.solver.common.Budget;
import deadhead.solver.common.EventLog;
import deadhead.solver.common.Monitor;
import deadhead.solver.common.Precision;
import deadhead.solver.common.Problem;
import deadhead.solver.common.Workers;
import deadhead.solver.cuts.CutPool;
import deadhead.solver.cuts.Separation;
import deadhead.solver.exact.Technique;
import deadhead.solver.exact.Techniques;
import deadhead.solver.search.Parts;
import deadhead.solver.search.Resources;
import deadhead.solver.supplied.SuppliedParts;
import deadhead.solver.tree.Cutoff;
import deadhead.solver.tree.Incumbent;
import deadhead.trace.Event;
import deadhead.trace.Event.Finished;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.relaxation.Relaxation;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Branch-cut-and-price for the Capacitated Arc Routing Problem. */
public final class Solver {
    private Solver() {}

    public static Result solve(Instance instance, Settings settings, Monitor monitor) {
        return solve(instance, settings, null, monitor);
    }

    /** A cut of either family that z violates, on as small a set as was found; empty only if there is none. */
    public static Optional<Inequality> violatedCut(Instance instance, EdgeValues z, Monitor monitor) {
        Budget budget = new Budget(Settings.textbook().limits(), monitor::cancelled);
        Problem problem = Problem.of(instance);
        return new Separation(problem, budget, Set.copyOf(Family.CUTSETS), Separation.Capacity.BY_MIP)
                .separate(Relaxation.of(z), new CutPool(), Event.NO_NODE).stream()
                        .map(Cut::inequality)
                        .min(Comparator.comparingInt(cut -> cut.vertices().size()));
    }

    /**
     * Runs to the end, a limit or a cancellation, and publishes each step. The last event holds the result.
     *
     * @param given routes to start from, which must pass the checker
     * @throws IllegalArgumentException if a required edge cannot be served by any vehicle
     * @throws SolverFailure if the LP solver fails
     */
    public static Result solve(Instance instance, Settings settings, @Nullable Solution given, Monitor monitor) {
        return solve(instance, settings, given, monitor, new SuppliedParts());
    }

    /** The same with a user's parts, which need {@link Settings#forSuppliedParts}. It closes them. */
    public static Result solve(
            Instance instance, Settings settings, @Nullable Solution given, Monitor monitor, SuppliedParts supplied) {
        try (supplied) {
            return solve(instance, settings, given, monitor, parts -> {
                Techniques.addTo(parts, Technique.of(settings, instance));
                supplied.addTo(parts);
            });
        }
    }

    /** The same, with the chapter's parts as {@code changes} leaves them. */
    public static Result solve(
            Instance instance, Settings settings, @Nullable Solution given, Monitor monitor, Consumer<Parts> changes) {
        Budget budget = new Budget(settings.limits(), monitor.secondsUsed(), monitor::cancelled);
        instance.unservable().ifPresent(edge -> {
            throw new IllegalArgumentException(edge.reason());
        });
        EventLog log = new EventLog(monitor, budget);
        Precision precision = new Precision(instance, settings.search().roundBounds());
        Cutoff cutoff = new Cutoff(
                settings.search().upperBound(), precision, settings.search().roundBounds());
        Incumbent incumbent = new Incumbent(instance, settings.fleet(), cutoff, log);
        try (Workers workers = new Workers(settings.limits().threads(), budget)) {
            Problem problem = new Problem(instance, settings.fleet(), precision);
            Result result = new BranchCutAndPrice(
                            new Resources(problem, settings, budget, workers, monitor, log, incumbent), changes)
                    .solve(given);
            monitor.publish(new Finished(result));
            return result;
        } catch (LpException e) {
            throw new SolverFailure(String.valueOf(e.getMessage()), e);
        }
    }
}
