package deadhead.solver.exact;

import deadhead.solver.branching.Estimator;
import deadhead.solver.common.Workers;
import deadhead.solver.tree.Cutoff;
import deadhead.solver.tree.Node;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Trial;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;

/**
 * Estimates by {@link Phasing}, perhaps before the node is opened, on a thread that would be idle. Such work is used only
 * if nothing that it depends on has changed since, so it never changes the run.
 */
final class PhasedEstimator implements Estimator {
    private final Phasing phasing;
    private final Supplier<Cutoff> cutoff;
    private final Workers workers;

    /** Its keys are weak, since a node may be pruned unopened. */
    private final Map<Node, Ahead> ahead = new WeakHashMap<>();

    PhasedEstimator(Phasing phasing, Supplier<Cutoff> cutoff, Workers workers) {
        this.phasing = phasing;
        this.cutoff = cutoff;
        this.workers = workers;
    }

    void startAhead(Node node, List<Branching> candidates) {
        Phasing.Parent parent = parent(node);
        ahead.put(node, new Ahead(parent, candidates, workers.start(() -> phasing.estimate(parent, candidates))));
    }

    boolean isAheadOf(Node node) {
        return ahead.containsKey(node);
    }

    @Override
    public List<Trial> test(Node node, List<Branching> candidates) {
        Phasing.Parent parent = parent(node);
        Ahead begun = ahead.remove(node);
        Phasing.Estimates estimates =
                begun != null && begun.parent.equals(parent) && begun.candidates.equals(candidates)
                        ? begun.job.result()
                        : phasing.estimate(parent, candidates);
        estimates.starts().forEach(node::startChildFrom);
        return estimates.trials();
    }

    private Phasing.Parent parent(Node node) {
        return new Phasing.Parent(
                node.subproblem, node.relaxation().value(), cutoff.get().value());
    }

    private record Ahead(Phasing.Parent parent, List<Branching> candidates, Workers.Job<Phasing.Estimates> job) {}
}
