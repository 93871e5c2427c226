package deadhead.walkthrough.separation;

import deadhead.explain.CutWords;
import deadhead.explain.Explanation;
import deadhead.explain.LastSeparation;
import deadhead.explain.LastSeparation.Certainty;
import deadhead.explain.Notation;
import deadhead.explain.Table;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.relaxation.SeparationEnd;
import deadhead.trace.relaxation.SeparationMip;
import deadhead.trace.state.NodeState;
import deadhead.walkthrough.frames.Picture;
import deadhead.walkthrough.frames.Slide;
import deadhead.walkthrough.frames.SlideTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What separation searched before it gave an LP up, and whether that is a proof. */
record NoCutSlides(LastSeparation last, NodeState node) {
    List<Slide> slides() {
        String lp = last.lp().oneIndex() ? "the one-index LP" : Notation.node(node.id());
        String title = "No further cut at " + lp;
        if (last.end().reason() == SeparationEnd.Reason.PRUNED) {
            String why =
                    "The bound %s already leaves no room under the cutoff, so separation did not look at the last solution. It may well violate cuts."
                            .formatted(
                                    new Notation(last.instance()).cost(last.lp().bound()));
            return List.of(new Slide(title + ". " + why, Picture.NONE, new Explanation(title, why)));
        }
        if (!searched(Family.ODD) && !searched(Family.CAPACITY)) {
            return List.of(
                    new Slide(title + ". " + last.verdict(), Picture.NONE, new Explanation(title, last.verdict())));
        }
        Relaxation solution = solution();
        Separated at = solution == null ? null : new Separated(last.instance(), solution, "The last solution of " + lp);
        String limit = at == null ? Separated.NOT_KEPT : at.isSmall() ? "" : Separated.TOO_LARGE;
        List<Slide> slides = new ArrayList<>();
        slides.add(new Slide(
                "%s. These searches ran in turn, and found none. %s"
                        .formatted(title, limit)
                        .strip(),
                searches(),
                new Explanation(title, reasons()),
                at == null ? null : at.scene(List.of(), List.of())));
        if (at != null && at.isSmall()) {
            ComponentSlides components =
                    new ComponentSlides(at, Set.copyOf(last.end().searched()));
            slides.add(components.supportGraph());
            slides.addAll(components.ofNoCut(false));
            slides.addAll(components.ofNoCut(true));
            if (searched(Family.ODD)) {
                slides.addAll(new TreeSlides(at).ofNoCut());
            }
            if (last.certainty(Family.CAPACITY) == Certainty.PROVEN) {
                slides.add(new CapacityProof(at).slide());
            }
        }
        return slides;
    }

    /** A long run keeps a node's last solution for longer than those of its rounds. */
    private @Nullable Relaxation solution() {
        return last.lp().oneIndex() || last.lp().relaxation() != null
                ? last.lp().relaxation()
                : node.relaxation();
    }

    private SlideTable searches() {
        List<Table.Row> rows = new ArrayList<>();
        rows.add(new Table.Row(null, "the pool", "the cuts found earlier", "no"));
        rows.add(new Table.Row(null, "connected components", "sets with z(δ(S)) = 0", "no"));
        if (searched(Family.ODD)) {
            rows.add(new Table.Row(null, "Gomory-Hu tree", "every odd cut", "yes"));
        }
        if (searched(Family.CAPACITY)) {
            rows.add(new Table.Row(null, "local search", "some capacity cuts", "no"));
            rows.add(new Table.Row(null, "maximum flow", "some capacity cuts", "no"));
            if (last.end().byMip()) {
                boolean proven = last.certainty(Family.CAPACITY) == Certainty.PROVEN;
                rows.add(new Table.Row(
                        null,
                        "integer program",
                        (proven ? "every" : "nearly every") + " capacity cut",
                        proven ? "yes" : "no"));
            }
        }
        last.end().searched().stream()
                .filter(family -> !Family.CUTSETS.contains(family))
                .forEach(family -> rows.add(new Table.Row(
                        null, "a search of their own", CutWords.family(family) + " cuts worth adding", "no")));
        return new SlideTable(List.of("search", "what it covers", "a proof?"), rows);
    }

    private String reasons() {
        String odd = searched(Family.ODD)
                ? "A lightest odd cut is always in the Gomory-Hu tree, so it is proven that none is violated. "
                : "Odd cuts are switched off. ";
        return odd
                + switch (last.certainty(Family.CAPACITY)) {
                    case PROVEN ->
                        "The integer program ranges over every set S, so the same is proven for capacity cuts.";
                    case NEARLY ->
                        "The integer program tells loads apart only to one part in %d of Q, so it may have missed a capacity cut."
                                .formatted(SeparationMip.RESOLUTION);
                    case HEURISTIC ->
                        "The settings leave out the integer program here, so a capacity cut may have been missed. The bound is still true, and at worst weaker.";
                    case NOT_SEARCHED -> "Capacity cuts are switched off.";
                };
    }

    private boolean searched(Family family) {
        return last.certainty(family) != Certainty.NOT_SEARCHED;
    }
}
