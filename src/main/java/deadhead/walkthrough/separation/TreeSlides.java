package deadhead.walkthrough.separation;

import static deadhead.explain.Notation.number;

import deadhead.explain.Explanation;
import deadhead.explain.Notation;
import deadhead.model.EdgeValues;
import deadhead.solver.cuts.CutTree;
import deadhead.solver.cuts.Finding;
import deadhead.trace.relaxation.Cut;
import deadhead.walkthrough.frames.Picture;
import deadhead.walkthrough.frames.Slide;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Padberg and Rao's separation of odd cuts: the odd vertices, the blocks, the Gomory-Hu tree and its lightest odd edge. */
record TreeSlides(Separated at) {
    private static final String MEANING =
            "Taking an edge out of the tree leaves a set S on one side, and the edge weighs z(δ(S)). It is odd when that side holds an odd number of odd vertices. ";

    Account account(Cut cut, Finding.TreeSide found) {
        CutTree tree = found.tree();
        double weight = found.edge().amount();
        String edge;
        if (!isOdd(tree, found.edge())) {
            edge = "an even edge";
        } else {
            edge = weight <= lightestOdd(tree).orElseThrow() + EdgeValues.TOLERANCE
                    ? "a lightest odd edge"
                    : "an odd edge";
        }
        Picture picture = picture(tree, found.edge());
        String lightest = lightestOdd(tree).isPresent()
                ? "The lightest odd edge, at %s, is this tree's most violated odd cut. "
                        .formatted(number(lightestOdd(tree).getAsDouble()))
                : "";
        Slide last = new Slide(
                "The Gomory-Hu tree of the blocks in one component of the support graph. Nothing is deadheaded to the other components, so they add no weight on either side.",
                picture,
                new Explanation("The Gomory-Hu tree", MEANING + lightest + "We check every edge under 1."),
                at.sceneOf(cut));
        return new Account(
                "%s %s of the Gomory-Hu tree, which weighs z(δ(S)) = %s."
                        .formatted(
                                found.set().get(at.instance.depot())
                                        ? "S is all but the depot's side of"
                                        : "S is one side of",
                                edge,
                                number(weight)),
                picture,
                List.of(new ComponentSlides(at, Set.of()).supportGraph(), blocks(tree.blocks()), last));
    }

    /** Where no odd edge is light enough. */
    List<Slide> ofNoCut() {
        List<CutTree> trees = at.rerun().trees();
        List<Slide> slides = new ArrayList<>(List.of(blocks(trees.get(0).blocks())));
        for (CutTree tree : trees) {
            if (!tree.edges().isEmpty()) {
                OptionalDouble lightest = lightestOdd(tree);
                String finding = lightest.isPresent()
                        ? "The lightest odd edge weighs %s, which is enough.".formatted(number(lightest.getAsDouble()))
                        : "No edge of this tree is odd.";
                slides.add(new Slide(
                        "The Gomory-Hu tree of one component. " + finding,
                        picture(tree, null),
                        new Explanation(
                                "No odd edge under 1",
                                MEANING + "A lightest odd cut is always among the tree's, so no odd cut is violated."),
                        at.sceneOfOddVertices()));
            }
        }
        return slides;
    }

    private Slide blocks(List<BitSet> blocks) {
        long odd = blocks.stream()
                .filter(block -> at.oddVerticesIn(block) % 2 == 1)
                .count();
        return new Slide(
                "Vertices that are joined by zₑ ≥ 1 are merged into one block.",
                at.support()
                        .grouping(blocks, "block")
                        .marking(at.odd, "odd vertex")
                        .alone(),
                new Explanation(
                        "%s, %d of them odd".formatted(Notation.count(blocks.size(), "block"), odd),
                        "An odd cut needs only 1, so no violated one parts the ends of an edge with zₑ ≥ 1. A block is odd when it holds an odd number of odd vertices. "
                                + (odd == 0
                                        ? "None is, so no odd cut can be violated."
                                        : "Maximum flows between the blocks, with zₑ as capacities, then build the Gomory-Hu tree.")),
                at.sceneOfOddVertices());
    }

    private Picture picture(CutTree tree, Finding.@Nullable Link cut) {
        return new CutTreePicture(at, tree, edge -> isOdd(tree, edge), cut);
    }

    private boolean isOdd(CutTree tree, Finding.Link edge) {
        return at.oddVerticesIn(tree.side(edge)) % 2 == 1;
    }

    private OptionalDouble lightestOdd(CutTree tree) {
        return tree.edges().stream()
                .filter(edge -> isOdd(tree, edge))
                .mapToDouble(Finding.Link::amount)
                .min();
    }
}
