package deadhead.solver.search;

import deadhead.solver.master.ColumnGeneration;
import deadhead.solver.master.NodeLp;
import deadhead.solver.tree.Node;
import deadhead.trace.relaxation.Relaxation;
import java.util.Optional;
import java.util.function.Function;

/** Solves one node's LP: prices and separates in turn, until neither has anything to add. */
record CutAndPrice(
        NodeLp.Factory lps,
        Function<NodeAtWork, ColumnGeneration> columnGeneration,
        Function<NodeAtWork, CutGenerator> cuts,
        NodeContext context)
        implements NodeSolver {

    @Override
    public void solve(Node node) {
        try (NodeLp lp = lps.open(node.subproblem)) {
            ColumnGeneration loop = columnGeneration.apply(new NodeAtWork(node, lp, context));
            CutGenerator generator = cuts.apply(new NodeAtWork(node, lp, context));
            while (true) {
                Optional<Relaxation> solution = lp.solve(
                        loop,
                        node.bound,
                        (master, priced) -> priced.event(node.id, master).ifPresent(context.events()));
                if (solution.isEmpty()) {
                    return;
                }
                context.events().accept(node.relaxed(solution.get(), lp.stop()));

                CutGenerator.Separated round = generator.separate(solution.get());
                if (round.cuts().isEmpty()) {
                    node.solved(solution.get(), lp.master().management.warmStart(), round.end());
                    return;
                }
                lp.master().addCuts(round.cuts());
            }
        }
    }
}
