package deadhead.solver.exact;

import static java.util.Objects.requireNonNull;

import deadhead.solver.branching.Estimator;
import deadhead.solver.common.Workers;
import deadhead.solver.exact.HierarchicalStrongBranching.Estimates;
import deadhead.solver.exact.HierarchicalStrongBranching.Parent;
import deadhead.solver.tree.Node;
import deadhead.solver.tree.Tree;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Shortlist;
import deadhead.trace.branching.Trial;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;

/**
 * Begins strong branching at the node that heads the queue, on a thread that would be idle. That work is used only if nothing
 * that it depends on has changed since, so it never changes the run.
 */
final class LookAhead implements Estimator {
    private final HierarchicalStrongBranching phases;
    private final Function<Node, Shortlist> shortlist;
    private final Map<Node, Ahead> ahead = new HashMap<>();

    LookAhead(HierarchicalStrongBranching phases, Function<Node, Shortlist> shortlist) {
        this.phases = phases;
        this.shortlist = shortlist;
    }

    void start(Tree tree) {
        List.copyOf(ahead.keySet()).stream()
                .filter(node -> !tree.queue.contains(node)
                        || !requireNonNull(ahead.get(node)).parent.equals(phases.parent(node)))
                .forEach(stale -> requireNonNull(ahead.remove(stale)).cancel());
        if (!tree.queue.isEmpty()) {
            ahead.computeIfAbsent(tree.queue.first(), this::begin);
        }
    }

    @Override
    public List<Trial> test(Node node, List<Branching> candidates) {
        Ahead begun = ahead.remove(node);
        if (begun != null && begun.parent.equals(phases.parent(node)) && begun.candidates.equals(candidates)) {
            return begun.job.result().handTo(node);
        }
        Optional.ofNullable(begun).ifPresent(Ahead::cancel);
        return phases.test(node, candidates);
    }

    private Ahead begin(Node node) {
        Parent parent = phases.parent(node);
        List<Branching> candidates = shortlist.apply(node).candidates();
        AtomicBoolean cancelled = new AtomicBoolean();
        return new Ahead(
                parent,
                candidates,
                cancelled,
                phases.workers().start(() -> phases.estimate(parent, candidates, cancelled::get)));
    }

    private record Ahead(
            Parent parent, List<Branching> candidates, AtomicBoolean cancelled, Workers.Job<Estimates> job) {
        void cancel() {
            cancelled.set(true);
        }
    }
}
