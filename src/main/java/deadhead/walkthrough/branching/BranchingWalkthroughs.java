package deadhead.walkthrough.branching;

import deadhead.explain.NoFixing;
import deadhead.trace.Event;
import deadhead.trace.Event.BoundsFixed;
import deadhead.trace.Event.Branched;
import deadhead.trace.Event.CandidateTried;
import deadhead.trace.Event.NodeOpened;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import deadhead.walkthrough.frames.Slides;
import deadhead.walkthrough.frames.Walkthrough;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** How fixing and strong branching came to their numbers. */
public final class BranchingWalkthroughs {
    private BranchingWalkthroughs() {}

    public static Optional<Walkthrough> of(SearchState state, NodeState node) {
        Event last = node.lastEvent().orElse(null);
        if (last instanceof BoundsFixed fixed) {
            return Optional.of(new Slides("Fixing", true, List.of(fixing(state, node, fixed, true))));
        }
        if (!(last instanceof NodeOpened || last instanceof CandidateTried || last instanceof Branched)) {
            return Optional.empty();
        }
        boolean trying = last instanceof CandidateTried;
        List<Slides.Part> parts = new ArrayList<>();
        parts.add(new Slides.Part("The candidates", () -> new CandidateSlides(state, node).slides(trying)));
        // A step by node passes over fixing, so its slides stay within reach.
        node.latest(BoundsFixed.class).ifPresent(fixed -> parts.add(fixing(state, node, fixed, false)));
        NoFixing.at(state, node)
                .ifPresent(why ->
                        parts.add(new Slides.Part("Reduced cost fixing", () -> List.of(FixingSlides.ofNoEdge(why)))));
        return Optional.of(new Slides("Branching", trying, parts));
    }

    private static Slides.Part fixing(SearchState state, NodeState node, BoundsFixed fixed, boolean opening) {
        return new Slides.Part("Reduced cost fixing", () -> new FixingSlides(state, node, fixed).slides(opening));
    }
}
