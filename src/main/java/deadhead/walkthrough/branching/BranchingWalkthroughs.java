package deadhead.walkthrough.branching;

import deadhead.explain.NoFixing;
import deadhead.trace.Event;
import deadhead.trace.Event.BoundsFixed;
import deadhead.trace.Event.Branched;
import deadhead.trace.Event.CandidateTried;
import deadhead.trace.Event.NodeOpened;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import deadhead.walkthrough.frames.Walkthrough;
import deadhead.walkthrough.frames.Walkthrough.Opening;
import deadhead.walkthrough.frames.Walkthrough.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** How fixing and strong branching came to their numbers. */
public final class BranchingWalkthroughs {
    private static final String FIXING = "Reduced cost fixing";

    private BranchingWalkthroughs() {}

    public static Optional<Walkthrough> of(SearchState state, NodeState node) {
        Event last = node.lastEvent().orElse(null);
        if (last instanceof BoundsFixed fixed) {
            return Optional.of(new Walkthrough(
                    "Fixing",
                    Opening.IN_FRONT,
                    List.of(() -> new Part(FIXING, new FixingSlides(state, node, fixed).slidesOfItsStep()))));
        }
        if (!(last instanceof NodeOpened || last instanceof CandidateTried || last instanceof Branched)) {
            return Optional.empty();
        }
        boolean trying = last instanceof CandidateTried;
        List<Supplier<Part>> parts = new ArrayList<>();
        parts.add(() -> new Part("The candidates", new CandidateSlides(state, node).slides(trying)));
        // A step by node passes over fixing, so its slides stay within reach.
        node.latest(BoundsFixed.class)
                .ifPresent(fixed -> parts.add(() -> new Part(FIXING, new FixingSlides(state, node, fixed).slides())));
        NoFixing.at(state, node).ifPresent(why -> parts.add(() -> new Part(FIXING, FixingSlides.ofNoEdge(why))));
        return Optional.of(new Walkthrough("Branching", trying ? Opening.IN_FRONT : Opening.BEHIND_ITS_BUTTON, parts));
    }
}
