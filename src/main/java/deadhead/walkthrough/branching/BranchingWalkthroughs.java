package deadhead.walkthrough.branching;

import deadhead.explain.NoFixing;
import deadhead.trace.Event.BoundsFixed;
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
        return node.lastEvent().flatMap(last -> switch (last.type()) {
            case BOUNDS_FIXED -> Optional.of(ofFixing(state, node, (BoundsFixed) last));
            case CANDIDATE_TRIED -> Optional.of(ofCandidates(state, node, Opening.IN_FRONT));
            case NODE_OPENED, BRANCHED -> Optional.of(ofCandidates(state, node, Opening.BEHIND_ITS_BUTTON));
            default -> Optional.empty();
        });
    }

    private static Walkthrough ofFixing(SearchState state, NodeState node, BoundsFixed fixed) {
        return new Walkthrough(
                "Fixing",
                Opening.IN_FRONT,
                List.of(() -> new Part(FIXING, new FixingSlides(state, node, fixed).slidesOfItsStep())));
    }

    private static Walkthrough ofCandidates(SearchState state, NodeState node, Opening opening) {
        boolean trying = opening == Opening.IN_FRONT;
        List<Supplier<Part>> parts = new ArrayList<>();
        parts.add(() -> new Part("The candidates", new CandidateSlides(state, node).slides(trying)));
        // A step by node passes over fixing, so its slides stay within reach.
        node.latest(BoundsFixed.class)
                .ifPresent(fixed -> parts.add(() -> new Part(FIXING, new FixingSlides(state, node, fixed).slides())));
        NoFixing.at(state, node).ifPresent(why -> parts.add(() -> new Part(FIXING, FixingSlides.ofNoEdge(why))));
        return new Walkthrough("Branching", opening, parts);
    }
}
