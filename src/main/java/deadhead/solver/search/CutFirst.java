package deadhead.solver.search;

import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.solver.master.OneIndexLp;
import deadhead.solver.tree.Node;
import deadhead.trace.Event;
import deadhead.trace.Event.Relaxed;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Relaxation;
import java.util.List;
import java.util.function.Consumer;

/** Solves the one-index relaxation before the root's master, which then starts with its binding cuts. */
record CutFirst(Problem problem, Budget budget, CutGenerator generator, Consumer<Event> events) implements NodeSolver {

    @Override
    public void solve(Node root) {
        try (OneIndexLp lp = new OneIndexLp(problem, budget)) {
            while (true) {
                Relaxation solution = lp.solve(root.bound);
                events.accept(new Relaxed(root.id, true, root.bound.value(), solution, null, null));

                CutGenerator.Separated round = generator.separate(solution);
                if (round.cuts().isEmpty()) {
                    root.cutFirst(binding(solution), round.end());
                    return;
                }
                lp.addCuts(round.cuts());
            }
        }
    }

    private static List<Cut> binding(Relaxation solution) {
        return solution.cuts().stream()
                .map(Relaxation.CutRow::cut)
                .filter(cut -> cut.inequality().binds(solution))
                .toList();
    }
}
