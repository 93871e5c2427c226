package deadhead.trace;

import deadhead.trace.Event.BoundsFixed;
import deadhead.trace.Event.Branched;
import deadhead.trace.Event.NodeOpened;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Event.NodeStarted;
import deadhead.trace.Event.NodesPruned;
import deadhead.trace.Event.Priced;
import deadhead.trace.Event.Relaxed;
import deadhead.trace.NodeState.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The states that one node has passed through, and the position in the run at which each began. */
final class NodeLife {
    private final List<Event> history = new ArrayList<>();
    private final List<NodeState> states = new ArrayList<>();
    private int[] positions = new int[4];

    NodeLife(NodeState first, int position) {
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
        NodeState old = now();
        Status status = old.status();
        double bound = old.bound();
        Restrictions restrictions = old.restrictions();
        Relaxation relaxation = old.relaxation();
        if (event instanceof NodeStarted) {
            status = Status.SOLVING;
        } else if (event instanceof Priced priced) {
            relaxation = priced.detail() == null ? null : priced.detail().master();
            bound = priced.lagrangian() == null ? bound : Math.max(bound, priced.lagrangian());
        } else if (event instanceof Relaxed relaxed) {
            relaxation = relaxed.relaxation();
            bound = relaxed.bound();
        } else if (event instanceof NodeSolved solved) {
            status = Status.of(solved.outcome());
            relaxation = solved.relaxation();
            bound = solved.bound();
        } else if (event instanceof NodeOpened) {
            status = Status.OPENING;
        } else if (event instanceof BoundsFixed fixed) {
            restrictions = restrictions.and(fixed.fixings());
            relaxation = relaxation == null || fixed.relaxation() == null
                    ? relaxation
                    : relaxation.withDualsOf(fixed.relaxation());
        } else if (event instanceof Branched) {
            status = Status.BRANCHED;
        } else if (event instanceof NodesPruned) {
            status = Status.PRUNED;
        }
        history.add(event);
        add(
                new NodeState(
                        old.id(),
                        old.parent(),
                        status,
                        bound,
                        restrictions,
                        relaxation,
                        new Prefix<>(history, history.size())),
                position);
        return now();
    }

    private void add(NodeState state, int position) {
        if (states.size() == positions.length) {
            positions = Arrays.copyOf(positions, 2 * positions.length);
        }
        positions[states.size()] = position;
        states.add(state);
    }
}
