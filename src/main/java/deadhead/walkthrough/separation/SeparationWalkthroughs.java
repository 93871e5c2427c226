package deadhead.walkthrough.separation;

import deadhead.explain.CutWords;
import deadhead.explain.LastSeparation;
import deadhead.explain.Notation;
import deadhead.trace.Event;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Event.NodesPruned;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import deadhead.trace.state.SeparationRound;
import deadhead.walkthrough.frames.Picture;
import deadhead.walkthrough.frames.Slide;
import deadhead.walkthrough.frames.Walkthrough;
import deadhead.walkthrough.frames.Walkthrough.Opening;
import deadhead.walkthrough.frames.Walkthrough.Part;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How separation found a cut, or found none. */
public final class SeparationWalkthroughs {
    private static final String TITLE = "Separation";

    private SeparationWalkthroughs() {}

    public static Optional<Walkthrough> of(SearchState state, NodeState node, @Nullable Selection selection) {
        Optional<SeparationRound> latest = SeparationRound.justEnded(node);
        if (selection instanceof Selection.OfCut picked) {
            Cut cut = picked.cut();
            return Optional.of(latest.filter(round -> round.has(cut))
                    .or(() -> SeparationRound.firstWith(cut, state))
                    .map(round -> ofCuts(state, round, List.of(cut)))
                    .orElseGet(() -> notFoundYet(cut)));
        }
        return latest.map(round -> ofCuts(state, round, round.added().cuts())).or(() -> ofNoCut(state, node));
    }

    private static Walkthrough ofCuts(SearchState state, SeparationRound round, List<Cut> cuts) {
        RoundSlides slides = new RoundSlides(state, round);
        return new Walkthrough(
                TITLE,
                Opening.IN_FRONT,
                cuts.stream()
                        .<Supplier<Part>>map(cut -> () -> new Part(
                                Notation.capitalised(CutWords.name(cut)), slides.of(cut, cut.equals(cuts.get(0)))))
                        .toList());
    }

    private static Walkthrough notFoundYet(Cut cut) {
        String text = "At this moment of the run, %s has not been found yet.".formatted(CutWords.name(cut));
        return new Walkthrough(
                TITLE, Opening.BEHIND_ITS_BUTTON, List.of(() -> new Part(TITLE, new Slide(text, Picture.NONE, null))));
    }

    private static Optional<Walkthrough> ofNoCut(SearchState state, NodeState node) {
        Event last = node.lastEvent().orElse(null);
        Stream<Optional<LastSeparation>> ends = last instanceof NodeSolved || last instanceof NodesPruned
                ? Stream.of(LastSeparation.ofSolved(state, node), LastSeparation.ofOneIndexLp(state, node))
                : Stream.of(LastSeparation.justBeforeTheMaster(state, node));
        List<Supplier<Part>> parts = ends.flatMap(Optional::stream)
                .<Supplier<Part>>map(end -> () -> new Part(
                        end.lp().oneIndex() ? "The end of the one-index LP" : "The end of the master",
                        new NoCutSlides(end, node).slides()))
                .toList();
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of(new Walkthrough(TITLE, Opening.BEHIND_ITS_BUTTON, parts));
    }
}
