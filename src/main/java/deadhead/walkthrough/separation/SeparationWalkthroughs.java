package deadhead.walkthrough.separation;

import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import deadhead.walkthrough.frames.Walkthrough;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How separation found a cut, or found none. */
public final class SeparationWalkthroughs {
    private SeparationWalkthroughs() {}

    public static Optional<Walkthrough> of(SearchState state, NodeState node, @Nullable Selection selection) {
        return Optional.empty();
    }
}
