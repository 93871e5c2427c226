package deadhead.solver.search;

import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.solver.master.OneIndexLp;
import deadhead.solver.master.WarmStart;
import deadhead.solver.tree.Node;
import deadhead.trace.Event;
import deadhead.trace.Event.Relaxed;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Relaxation;
import java.util.List;
import java.util.function.Consumer;

/** Solves the one-index relaxation before the root's master, which then starts with its binding cuts. */
record CutFirst(Problem problem, Budget budget, CutRound round, Consumer<Event> events) implements NodeSolver {
    @Override
    public void solve(Node root) {
        try (OneIndexLp lp = new OneIndexLp(problem, budget)) {
            while (true) {
                Relaxation relaxation = lp.solve(root.bound);
                events.accept(new Relaxed(root.id, true, root.bound.value(), relaxation));
                List<Cut> cuts = round.separate(relaxation);
                if (cuts.isEmpty()) {
                    List<Cut> binding = relaxation.cuts().stream()
                            .map(Relaxation.CutRow::cut)
                            .filter(cut -> cut.inequality().binds(relaxation))
                            .toList();
                    root.subproblem = root.subproblem.from(
                            WarmStart.cold(root.subproblem.start().routes(), binding));
                    return;
                }
                lp.addCuts(cuts);
            }
        }
    }
}
