package deadhead.solver.exact;

import deadhead.solver.common.Workers;
import deadhead.solver.search.NodeContext;
import deadhead.solver.search.NodeSolver;
import deadhead.solver.tree.Cutoff;
import deadhead.solver.tree.Node;
import deadhead.solver.tree.Tree;
import deadhead.trace.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Solves the two children of a node. Both start from the cuts and the cutoff as they are at the branching. Then neither
 * depends on the other, and a second thread can work ahead on the right child without changing the run.
 */
final class ParallelChildren implements NodeSolver {
    private final Tree tree;
    private final Function<NodeContext, NodeSolver> solvers;
    private final NodeContext shared;
    private final Consumer<Event> events;
    private final @Nullable Workers workers;

    /** Finishes the right child; null until the left one has been begun. */
    private @Nullable Runnable right;

    /** Without workers nothing is done ahead, so that a learner can pause inside either child. */
    ParallelChildren(
            Tree tree,
            Function<NodeContext, NodeSolver> solvers,
            NodeContext shared,
            Consumer<Event> events,
            @Nullable Workers workers) {
        this.tree = tree;
        this.solvers = solvers;
        this.shared = shared;
        this.events = events;
        this.workers = workers;
    }

    @Override
    public void solve(Node child) {
        if (right != null) {
            right.run();
            right = null;
            return;
        }
        NodeContext left = fork(events);
        right = begin(tree.liveNode(child.id + 1));
        solvers.apply(left).solve(child);
        shared.pool().merge(left.pool());
    }

    private Runnable begin(Node child) {
        List<Event> ahead = new ArrayList<>();
        NodeContext own = fork(workers == null ? events : ahead::add);
        Runnable solve = () -> solvers.apply(own).solve(child);
        Runnable await = workers == null ? solve : workers.start(Executors.callable(solve))::result;
        return () -> {
            try {
                await.run();
            } finally {
                // At a limit too, since the child's bound may have risen.
                ahead.forEach(events);
            }
            shared.pool().merge(own.pool());
        };
    }

    private NodeContext fork(Consumer<Event> listener) {
        Cutoff cutoff = shared.cutoff().get();
        return new NodeContext(shared.pool().fork(), () -> cutoff, listener);
    }
}
