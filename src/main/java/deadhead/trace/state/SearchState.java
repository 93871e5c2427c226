package deadhead.trace.state;

import deadhead.model.Instance;
import deadhead.model.Solution;
import deadhead.trace.Event;
import deadhead.trace.Event.Finished;
import deadhead.trace.Event.NodeOpened;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Event.NodesPruned;
import deadhead.trace.Event.Priced;
import deadhead.trace.Event.Relaxed;
import deadhead.trace.Event.RoutesFound;
import deadhead.trace.Outcome;
import deadhead.trace.Reply;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import deadhead.trace.branching.Restrictions;
import deadhead.trace.relaxation.Relaxation;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Everything known of a run after some of its events. Immutable; {@link Replay} makes them. */
public record SearchState(
        Instance instance,
        Settings settings,
        List<Event> events,
        List<NodeState> nodes,
        Bounds bounds,
        @Nullable Solution best) {
    public int position() {
        return events.size();
    }

    public Optional<Event> last() {
        return events.isEmpty() ? Optional.empty() : Optional.of(events.get(events.size() - 1));
    }

    /** The last event, if it is of this kind. */
    public <E extends Event> Optional<E> last(Class<E> type) {
        return last().filter(type::isInstance).map(type::cast);
    }

    /** The reply of a supplied part that came just before the event, if the solver took something from it. */
    public Optional<Reply> replyBehind(Event event) {
        int position = events.lastIndexOf(event);
        return position > 0 && events.get(position - 1) instanceof Event.Replied replied
                ? Optional.of(replied.reply()).filter(Reply::isTaken)
                : Optional.empty();
    }

    public Optional<Result> result() {
        return last(Finished.class).map(Finished::result);
    }

    public NodeState node(int id) {
        return nodes.get(id);
    }

    /** The events of the node's ancestors, from the root down, and then its own. */
    public List<Event> eventsDownTo(NodeState node) {
        Deque<NodeState> path = new ArrayDeque<>(List.of(node));
        while (path.getFirst().id() > Event.ROOT) {
            path.addFirst(node(path.getFirst().parent()));
        }
        return path.stream().flatMap(each -> each.history().stream()).toList();
    }

    /**
     * The cutoff just before an event, or now if the event is still to come. A cutoff only falls, so it is that of the
     * last node solved, or the cost of routes found since.
     */
    public double cutoffBefore(Event moment) {
        int position = events.indexOf(moment);
        double cutoff = settings.search().upperBound();
        for (int i = (position < 0 ? events.size() : position) - 1; i >= 0; i--) {
            if (events.get(i) instanceof RoutesFound found) {
                cutoff = Math.min(cutoff, (double) found.solution().cost());
            } else if (events.get(i) instanceof NodeSolved solved) {
                return Math.min(cutoff, solved.cutoff());
            }
        }
        return cutoff;
    }

    /** The open nodes, the next one first. */
    public List<NodeState> queue() {
        return nodes.stream()
                .filter(node -> node.status() == NodeState.Status.OPEN)
                .sorted(settings.search().order().comparator(NodeState::id, NodeState::bound))
                .toList();
    }

    /** The node with integer z that holds the lower bound down, when the run has ended on such a one. */
    public Optional<NodeState> boundingNode() {
        return result().filter(result -> result.status() == Result.Status.BOUND
                        && result.message().isEmpty())
                .flatMap(result -> nodes.stream()
                        .filter(node -> node.status() == NodeState.Status.INTEGER_Z
                                && node.bound() <= result.lowerBound() + 0.5)
                        .min(Comparator.comparingDouble(NodeState::bound)));
    }

    /** Whether the story is about the best routes now, rather than about a node. */
    public boolean isAboutBestRoutes() {
        return last(RoutesFound.class).isPresent()
                || (best != null && last(Event.DualAscended.class).isPresent())
                || (result().isPresent() && (best != null || boundingNode().isEmpty()));
    }

    /** The best routes in the form of a node, with λ = 1 for each, so that views can show them in a node's place. */
    public Optional<NodeState> bestAsNode() {
        return Optional.ofNullable(best)
                .map(routes -> new NodeState(
                        Event.NO_NODE,
                        Event.NO_NODE,
                        NodeState.Status.INTEGER_ROUTES,
                        bounds.lower(),
                        Restrictions.NONE,
                        Relaxation.of(routes, instance.edges().size()),
                        List.of()));
    }

    /** Whether the algorithm's next decision is which open node to take. */
    public boolean awaitsNode() {
        return result().isEmpty()
                && !queue().isEmpty()
                && nodes.stream().noneMatch(node -> node.status().isLive() && node.status() != NodeState.Status.OPEN);
    }

    /** The node just opened, when the next decision is what to branch on. */
    public Optional<NodeOpened> awaitsBranching() {
        return last(NodeOpened.class);
    }

    /** The position at which a cut that the node's z violates could have been added, unless the node is settled anyway. */
    public OptionalInt cuttingPoint(NodeState node) {
        Relaxed relaxed = node.latest(Relaxed.class).orElse(null);
        boolean settled = node.latest(NodeSolved.class)
                .filter(solved -> solved.outcome() != Outcome.OPEN && solved.outcome() != Outcome.INTEGER_Z)
                .isPresent();
        if (relaxed == null || settled || node.lastEvent(Priced.class).isPresent()) {
            return OptionalInt.empty();
        }
        return IntStream.iterate(events.size(), position -> position > 0, position -> position - 1)
                .filter(position -> events.get(position - 1).equals(relaxed))
                .findFirst();
    }

    /** The node that the story is about now. */
    public NodeState current() {
        Optional<NodeState> bounding = boundingNode();
        if (bounding.isPresent()) {
            return bounding.get();
        }
        for (int i = events.size() - 1; i >= 0; i--) {
            int id = events.get(i) instanceof NodesPruned pruned
                    ? pruned.nodes().get(0)
                    : events.get(i).node();
            if (id != Event.NO_NODE) {
                return node(id);
            }
        }
        return node(Event.ROOT);
    }
}
