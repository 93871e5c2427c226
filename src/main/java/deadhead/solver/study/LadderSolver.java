package deadhead.solver.study;

import deadhead.model.Instance;
import deadhead.solver.Solver;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Monitor;
import deadhead.solver.common.Precision;
import deadhead.solver.common.Problem;
import deadhead.solver.common.Workers;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import deadhead.trace.study.Ladder;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Fills in the ladder of bounds. The optimum and the rungs are worked out side by side. */
public final class LadderSolver {
    private final Consumer<Ladder> listener;
    private Ladder ladder;

    private LadderSolver(Ladder empty, Consumer<Ladder> listener) {
        this.listener = listener;
        ladder = empty;
    }

    /**
     * Of the settings it takes the fleet, the size of the ng-sets and the time limit.
     *
     * @param listener hears of the ladder so far, on any thread, whenever it has grown
     */
    public static Ladder solve(
            Instance instance, Settings settings, BooleanSupplier cancelled, Consumer<Ladder> listener) {
        LadderSolver solver =
                new LadderSolver(Ladder.empty(instance, settings.pricing().ng()), listener);
        double seconds = settings.limits().seconds();
        Problem problem = new Problem(instance, settings.fleet(), new Precision(instance, /* roundBounds= */ false));
        Settings exact = Settings.exact().with(draft -> {
            draft.fleet = settings.fleet();
            draft.timeLimit = seconds;
            draft.threads = 1;
        });
        Supplier<Rungs> rungs = () -> new Rungs(
                problem,
                settings.pricing().ng(),
                seconds,
                cancelled,
                (rung, state) -> solver.change(known -> known.with(rung, state)));
        Rungs first = rungs.get();
        Rungs second = rungs.get();
        List<Runnable> jobs = List.of(
                () -> {
                    first.overEdges();
                    first.overOtherRoutes();
                },
                second::overNgRoutes,
                () -> {
                    Result result = Solver.solve(instance, exact, Monitor.silent(cancelled));
                    solver.change(known -> known.with(result));
                });
        try (Workers workers = new Workers(jobs.size(), Budget.unlimited())) {
            workers.map(jobs, job -> {
                job.run();
                return job;
            });
        }
        return solver.change(known -> known);
    }

    private synchronized Ladder change(UnaryOperator<Ladder> change) {
        ladder = change.apply(ladder);
        listener.accept(ladder);
        return ladder;
    }
}
