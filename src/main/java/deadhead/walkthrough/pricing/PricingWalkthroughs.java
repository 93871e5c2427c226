package deadhead.walkthrough.pricing;

import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import deadhead.walkthrough.frames.Walkthrough;
import java.util.Optional;

/** How an iteration of column generation found its routes. */
public final class PricingWalkthroughs {
    private PricingWalkthroughs() {}

    public static Optional<Walkthrough> of(SearchState state, NodeState node) {
        return Optional.empty();
    }
}
