package deadhead.ui.model;

import deadhead.trace.Event;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The moment shown, and what is selected in it. Every view is a function of this.
 *
 * @param pinned the node that the user picked, or {@link Event#NO_NODE} while the selection follows the search
 */
public record Focus(SearchState state, int pinned, @Nullable Selection selection) {
    static Focus following(SearchState state) {
        return new Focus(state, Event.NO_NODE, null);
    }

    public boolean isFollowing() {
        return pinned == Event.NO_NODE;
    }

    public NodeState node() {
        return isFollowing() ? state.current() : state.node(pinned);
    }

    Optional<Selection> selectedCut() {
        return Optional.ofNullable(selection).filter(Selection.OfCut.class::isInstance);
    }

    /** States are large, so they are compared by identity. */
    @SuppressWarnings("ReferenceEquality")
    boolean isAt(SearchState other) {
        return state == other;
    }

    /** Another moment. A node that does not exist then cannot stay selected. */
    Focus at(SearchState other) {
        return pinned >= other.nodes().size() ? following(other) : new Focus(other, pinned, selection);
    }

    Focus selecting(@Nullable Selection other) {
        return new Focus(state, other instanceof Selection.OfNode node ? node.id() : pinned, other);
    }
}
