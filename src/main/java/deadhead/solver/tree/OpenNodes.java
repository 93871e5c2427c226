package deadhead.solver.tree;

import deadhead.trace.Settings;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.DoublePredicate;

/** The chapter's list of nodes waiting to be opened. */
public final class OpenNodes {
    private final TreeSet<Node> inOrder;
    private final TreeSet<Node> byBound = new TreeSet<>(
            Comparator.<Node>comparingDouble(node -> node.bound.value()).thenComparingInt(node -> node.id));
    private long bytes;

    public OpenNodes(Settings.Order order) {
        inOrder = new TreeSet<>(order.comparator(node -> node.id, node -> node.bound.value()));
    }

    public void add(Node node) {
        inOrder.add(node);
        byBound.add(node);
        bytes += node.subproblem.bytes();
    }

    void remove(Node node) {
        inOrder.remove(node);
        byBound.remove(node);
        bytes -= node.subproblem.bytes();
    }

    public boolean isEmpty() {
        return inOrder.isEmpty();
    }

    public Node first() {
        return inOrder.first();
    }

    public List<Node> oldestFirst() {
        return inOrder.stream().sorted(Comparator.comparingInt(node -> node.id)).toList();
    }

    public Optional<Node> find(int id) {
        return inOrder.stream().filter(node -> node.id == id).findFirst();
    }

    /** The nodes whose bound is too high, in the queue's order. */
    public List<Node> above(DoublePredicate tooHigh) {
        return byBound.descendingSet().stream()
                .takeWhile(node -> tooHigh.test(node.bound.value()))
                .sorted(inOrder.comparator())
                .toList();
    }

    public double lowestBound() {
        return byBound.isEmpty()
                ? Double.POSITIVE_INFINITY
                : byBound.first().bound.value();
    }

    long bytes() {
        return bytes;
    }
}
