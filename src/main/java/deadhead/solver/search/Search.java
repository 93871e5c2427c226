package deadhead.solver.search;

import deadhead.solver.common.LimitReached;
import deadhead.solver.common.Problem;
import deadhead.trace.Branching;
import deadhead.trace.Choice;
import deadhead.trace.Event.Branched;
import deadhead.trace.Event.NodeStarted;
import deadhead.trace.Event.NodesPruned;
import deadhead.trace.Outcome;
import deadhead.trace.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** The branch-and-bound of section VI.1. */
final class Search {
    private final Problem problem;
    private final Settings settings;
    private final Incumbent incumbent;
    private final Primal primal;
    private final NodeSolver solver;
    private final NodeOpener opener;
    private final OpenNodes queue;

    /** Nodes being solved or opened. If the run stops now, their bounds count beside the queue's. */
    private final List<Node> inHand = new ArrayList<>();

    private int created = 1;
    private int solved;

    Search(Problem problem, Incumbent incumbent, Primal primal, NodeSolver solver) {
        this.problem = problem;
        this.incumbent = incumbent;
        this.primal = primal;
        this.solver = solver;
        settings = problem.settings();
        opener = new NodeOpener(problem);
        queue = new OpenNodes(problem);
    }

    void run(Node root) {
        inHand.add(root);
        solve(root, () -> solver.relaxRoot(root));
        while (!queue.isEmpty()) {
            Optional<Node> picked =
                    problem.watch().choice(Choice.OpenNode.class).flatMap(choice -> queue.find(choice.node()));
            Node next = picked.orElse(queue.next());
            if (cannotImprove(queue.lowestBound())) {
                prune(queue.all(), true);
            } else if (cannotImprove(next.bound.value())) {
                prune(List.of(next), true);
            } else {
                open(next, picked.isPresent());
            }
        }
    }

    /** No solution that the search has yet to meet costs less. */
    double lowerBound() {
        return inHand.stream().mapToDouble(node -> node.bound.value()).reduce(queue.lowestBound(), Math::min);
    }

    int nodesSolved() {
        return solved;
    }

    private void open(Node node, boolean byHand) {
        checkLimits();
        queue.remove(node);
        inHand.add(node);
        NodeOpener.Decision decision =
                opener.open(node, byHand, incumbent.cutoff().value());
        Branching branching = decision.branching();
        Node left = node.child(created++, branching.down());
        Node right = node.child(created++, branching.up());
        inHand.addAll(List.of(left, right));
        inHand.remove(node);
        problem.watch().publish(new Branched(node.id, branching, left.id, right.id, decision.advised()));
        List<BooleanSupplier> relax = Siblings.of(problem, solver, left, right);
        solve(left, relax.get(0));
        solve(right, relax.get(1));
    }

    private void solve(Node node, BooleanSupplier relax) {
        checkLimits();
        double before = incumbent.cutoff().value();
        problem.watch().publish(new NodeStarted(node.id));
        Outcome outcome = solver.settle(node, relax.getAsBoolean());
        solved++;
        inHand.remove(node);
        if (outcome == Outcome.OPEN) {
            queue.add(node);
            primal.afterNode(node);
        }
        Cutoff cutoff = incumbent.cutoff();
        if (cutoff.value() < before) {
            prune(
                    queue.all().stream()
                            .filter(open -> cutoff.prunes(open.bound.value()))
                            .toList(),
                    false);
        }
    }

    /** The stopping rule: costs are integers, so less than one unit under the cutoff is no room at all. */
    private boolean cannotImprove(double bound) {
        return settings.stoppingRule() && incumbent.cutoff().leavesNoRoom(bound);
    }

    private void prune(List<Node> nodes, boolean byStoppingRule) {
        if (!nodes.isEmpty()) {
            nodes.forEach(queue::remove);
            problem.watch()
                    .publish(new NodesPruned(
                            nodes.stream().map(node -> node.id).toList(),
                            incumbent.cutoff().value(),
                            byStoppingRule));
        }
    }

    private void checkLimits() {
        problem.watch().check();
        queue.checkMemory();
        if (solved >= settings.nodeLimit()) {
            throw new LimitReached("The node limit was reached.");
        }
    }
}
