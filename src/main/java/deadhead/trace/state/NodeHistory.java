package deadhead.trace.state;

import deadhead.trace.Event;
import deadhead.trace.Event.BoundsFixed;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Event.Priced;
import deadhead.trace.Event.Relaxed;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.state.NodeState.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The states that one node has passed through, and the position in the run at which each began. */
final class NodeHistory {
    private final List<Event> history = new ArrayList<>();
    private final List<NodeState> states = new ArrayList<>();
    private int[] positions = new int[4];

    NodeHistory(NodeState first, int position) {
        add(first, position);
    }

    int birth() {
        return positions[0];
    }

    NodeState now() {
        return states.get(states.size() - 1);
    }

    NodeState at(int position) {
        int found = Arrays.binarySearch(positions, 0, states.size(), position);
        return states.get(found >= 0 ? found : -found - 2);
    }

    /** The node's state after an event that is about it. */
    NodeState undergo(Event event, int position) {
        history.add(event);
        NodeState old = now();
        NodeState next =
                switch (event.type()) {
                    case NODE_STARTED -> with(Status.SOLVING);
                    case PRICED -> priced((Priced) event);
                    case RELAXED -> with(old.status(), ((Relaxed) event).bound(), ((Relaxed) event).relaxation());
                    case NODE_SOLVED -> solved((NodeSolved) event);
                    case NODE_OPENED -> with(Status.OPENING);
                    case BOUNDS_FIXED -> fixed((BoundsFixed) event);
                    case BRANCHED -> with(Status.BRANCHED);
                    case NODES_PRUNED -> with(Status.PRUNED);
                    case CUTS_ADDED,
                            MEMORY_GROWN,
                            TRANSITIONS_DROPPED,
                            ENUMERATED,
                            POOL_SOLVED,
                            DIVED,
                            CANDIDATE_TRIED -> with(old.status());
                    case ROUTES_FOUND, DUAL_ASCENDED, REPLIED, FINISHED ->
                        throw new IllegalArgumentException("the event is about the whole run");
                };
        add(next, position);
        return next;
    }

    private NodeState priced(Priced event) {
        return with(
                now().status(),
                event.lagrangian() == null ? now().bound() : Math.max(now().bound(), event.lagrangian()),
                event.detail() == null ? null : event.detail().master());
    }

    private NodeState solved(NodeSolved event) {
        return with(Status.of(event.outcome()), event.bound(), event.relaxation());
    }

    private NodeState fixed(BoundsFixed event) {
        NodeState old = now();
        Relaxation relaxation = old.relaxation() == null || event.relaxation() == null
                ? old.relaxation()
                : old.relaxation().withDualsOf(event.relaxation());
        return new NodeState(
                old.id(),
                old.parent(),
                old.status(),
                old.bound(),
                old.restrictions().and(event.fixings()),
                relaxation,
                soFar());
    }

    private NodeState with(Status status) {
        return with(status, now().bound(), now().relaxation());
    }

    private NodeState with(Status status, double bound, @Nullable Relaxation relaxation) {
        return new NodeState(now().id(), now().parent(), status, bound, now().restrictions(), relaxation, soFar());
    }

    private List<Event> soFar() {
        return new Prefix<>(history, history.size());
    }

    private void add(NodeState state, int position) {
        if (states.size() == positions.length) {
            positions = Arrays.copyOf(positions, 2 * positions.length);
        }
        positions[states.size()] = position;
        states.add(state);
    }
}
