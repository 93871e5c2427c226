package deadhead.walkthrough;

import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import deadhead.walkthrough.branching.BranchingWalkthroughs;
import deadhead.walkthrough.frames.Walkthrough;
import deadhead.walkthrough.pricing.EnumerationSlides;
import deadhead.walkthrough.pricing.PricingWalkthroughs;
import deadhead.walkthrough.separation.SeparationWalkthroughs;
import deadhead.walkthrough.supplied.ReplySlides;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Chooses the walkthrough that goes with a moment of a run. */
public final class Walkthroughs {
    private Walkthroughs() {}

    /** Of the selected cut if there is one, and otherwise of what last happened to the node. */
    public static Optional<Walkthrough> of(SearchState state, NodeState node, @Nullable Selection selection) {
        return ReplySlides.of(state, node)
                .filter(any -> !(selection instanceof Selection.OfCut))
                .or(() -> SeparationWalkthroughs.of(state, node, selection))
                .or(() -> PricingWalkthroughs.of(state, node))
                .or(() -> EnumerationSlides.of(state, node))
                .or(() -> BranchingWalkthroughs.of(state, node))
                .or(() -> ofRoutes(state));
    }

    /** Of the routes that have just been found. */
    public static Optional<Walkthrough> ofRoutes(SearchState state) {
        return ConstructionSlides.of(state);
    }
}
