package deadhead.walkthrough.branching;

import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import deadhead.walkthrough.frames.Walkthrough;
import java.util.Optional;

/** How fixing and strong branching came to their numbers. */
public final class BranchingWalkthroughs {
    private BranchingWalkthroughs() {}

    public static Optional<Walkthrough> of(SearchState state, NodeState node) {
        return Optional.empty();
    }
}
