package deadhead.solver.search;

import deadhead.solver.common.Problem;
import deadhead.solver.cuts.CutPool;
import deadhead.trace.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * The LPs of two children. With shortcuts, both start from the cuts and the cutoff as they are at the branching. Then
 * neither depends on the other, and a second thread can work ahead on the right one without changing the run.
 */
final class Siblings {
    private Siblings() {}

    /** For the left child and then the right: what solves its LP, publishes the events, and tells if it is feasible. */
    static List<BooleanSupplier> of(Problem problem, NodeSolver solver, Node left, Node right) {
        if (!problem.settings().shortcuts()) {
            return List.of(() -> solver.relax(left), () -> solver.relax(right));
        }
        List<Event> ahead = new ArrayList<>();
        boolean live = problem.watch().isInteractive();
        Apart first = new Apart(solver.pool().fork(), solver.cutoff(), solver::publish);
        Apart second = new Apart(solver.pool().fork(), solver.cutoff(), live ? solver::publish : ahead::add);
        BooleanSupplier relaxRight = new CutAndPrice(problem, right, second)::relax;
        BooleanSupplier rightResult = live ? relaxRight : problem.workers().start(relaxRight::getAsBoolean)::result;
        return List.of(
                () -> {
                    boolean feasible = new CutAndPrice(problem, left, first).relax();
                    solver.pool().merge(first.pool);
                    return feasible;
                },
                () -> {
                    boolean feasible = rightResult.getAsBoolean();
                    ahead.forEach(solver::publish);
                    solver.pool().merge(second.pool);
                    return feasible;
                });
    }

    private record Apart(CutPool pool, Cutoff cutoff, Consumer<Event> listener) implements Surroundings {
        @Override
        public void publish(Event event) {
            listener.accept(event);
        }
    }
}
