package deadhead.solver.search;

import deadhead.solver.common.LimitReached;
import deadhead.solver.common.Problem;
import deadhead.trace.Settings;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;

/** The chapter's list of nodes waiting to be opened. */
final class OpenNodes {
    private final Problem problem;
    private final TreeSet<Node> inOrder;
    private final TreeSet<Node> byBound = new TreeSet<>(
            Comparator.<Node>comparingDouble(node -> node.bound.value()).thenComparingInt(node -> node.id));
    private long bytes;

    OpenNodes(Problem problem) {
        this.problem = problem;
        inOrder = new TreeSet<>(order(problem.settings().order()));
    }

    void add(Node node) {
        inOrder.add(node);
        byBound.add(node);
        bytes += node.start.bytes();
    }

    void remove(Node node) {
        inOrder.remove(node);
        byBound.remove(node);
        bytes -= node.start.bytes();
    }

    boolean isEmpty() {
        return inOrder.isEmpty();
    }

    Node next() {
        return inOrder.first();
    }

    Optional<Node> find(int id) {
        return inOrder.stream().filter(node -> node.id == id).findFirst();
    }

    List<Node> all() {
        return List.copyOf(inOrder);
    }

    double lowestBound() {
        return byBound.isEmpty()
                ? Double.POSITIVE_INFINITY
                : byBound.first().bound.value();
    }

    void checkMemory() {
        if (bytes > problem.memory()) {
            throw new LimitReached("The open nodes no longer fit in memory.");
        }
    }

    private static Comparator<Node> order(Settings.Order order) {
        return order.comparator(node -> node.id, node -> node.bound.value());
    }
}
