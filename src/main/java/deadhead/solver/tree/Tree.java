package deadhead.solver.tree;

import static java.util.Objects.requireNonNull;

import deadhead.solver.common.Budget;
import deadhead.solver.common.LimitReached;
import deadhead.trace.Event;
import deadhead.trace.Event.Branched;
import deadhead.trace.Event.NodeOpened;
import deadhead.trace.Event.NodeStarted;
import deadhead.trace.Event.NodesPruned;
import deadhead.trace.Outcome;
import deadhead.trace.Settings;
import deadhead.trace.branching.Branching;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The bookkeeping of the search: it numbers the nodes, publishes what happens to them, and keeps to the limits. */
public final class Tree {
    public final OpenNodes queue;

    private final Budget budget;
    private final int nodeLimit;
    private Consumer<Event> events;
    /**
     * The nodes that may still hold a better solution, in the queue or not. A node leaves only once it is closed or its
     * children are here, so the lower bound is true wherever a run ends, even for lack of memory.
     */
    private final Map<Integer, Node> live = new HashMap<>();

    /** The bounds that children inherit. They count until a child is started, even if a thread has worked ahead on it. */
    private final Map<Integer, Double> notStarted = new HashMap<>();

    private int created = 1;
    private int solved;

    public Tree(Node root, Settings.Order order, int nodeLimit, Budget budget, Consumer<Event> events) {
        this.nodeLimit = nodeLimit;
        this.budget = budget;
        this.events = events;
        queue = new OpenNodes(order);
        live.put(root.id, root);
    }

    /** The listener hears each of the tree's events once it has been published. */
    public void addListener(Consumer<Event> listener) {
        events = events.andThen(listener);
    }

    /** The log, and then the listeners. */
    public Consumer<Event> events() {
        return events;
    }

    public void start(Node node) {
        checkLimits();
        notStarted.remove(node.id);
        events.accept(new NodeStarted(node.id));
    }

    public void finish(Node node, Outcome outcome, Cutoff cutoff) {
        solved++;
        if (outcome != Outcome.OPEN) {
            live.remove(node.id);
        }
        events.accept(node.finished(outcome, cutoff));
    }

    /** Takes a node out of the queue, to branch on it. */
    public void open(NodeOpened opened) {
        checkLimits();
        queue.remove(liveNode(opened.node()));
        events.accept(opened);
    }

    /** The two children, of (VI.1) and of (VI.2). {@code advised} is the solver's choice where the learner overruled it. */
    public List<Node> branch(Node node, Branching branching, @Nullable Branching advised) {
        List<Node> children = Stream.of(branching.down(), branching.up())
                .map(branch -> new Node(created++, node.bound.value(), node.child(branch)))
                .toList();
        children.forEach(child -> live.put(child.id, child));
        children.forEach(child -> notStarted.put(child.id, child.bound.value()));
        live.remove(node.id);
        events.accept(new Branched(node.id, branching, created - 2, created - 1, advised));
        return children;
    }

    /** Drops nodes from the queue, unopened. */
    public void prune(List<Node> nodes, Cutoff cutoff) {
        drop(nodes, cutoff, /* byStoppingRule= */ false);
    }

    /** The same for nodes whose bound is under the cutoff, but by less than one unit. */
    public void pruneByStoppingRule(List<Node> nodes, Cutoff cutoff) {
        drop(nodes, cutoff, /* byStoppingRule= */ true);
    }

    private void drop(List<Node> nodes, Cutoff cutoff, boolean byStoppingRule) {
        if (!nodes.isEmpty()) {
            nodes.forEach(queue::remove);
            nodes.forEach(node -> live.remove(node.id));
            events.accept(
                    new NodesPruned(nodes.stream().map(node -> node.id).toList(), cutoff.value(), byStoppingRule));
        }
    }

    public Node liveNode(int id) {
        return requireNonNull(live.get(id));
    }

    /** No solution that the search has yet to meet costs less. */
    public double lowerBound() {
        return live.values().stream()
                .mapToDouble(node -> notStarted.getOrDefault(node.id, node.bound.value()))
                .reduce(Double.POSITIVE_INFINITY, Math::min);
    }

    private void checkLimits() {
        budget.check();
        if (queue.bytes() > budget.memory()) {
            throw new LimitReached("The open nodes no longer fit in memory.");
        }
        if (solved >= nodeLimit) {
            throw new LimitReached("The node limit was reached.");
        }
    }
}
