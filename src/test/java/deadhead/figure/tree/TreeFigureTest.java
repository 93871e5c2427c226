package deadhead.figure.tree;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.explain.Notation;
import deadhead.figure.shapes.Mark;
import deadhead.figure.shapes.Page;
import deadhead.figure.shapes.Palette;
import deadhead.figure.shapes.Zoom;
import deadhead.io.library.Bundled;
import deadhead.layout.TidyTree;
import deadhead.model.Point;
import deadhead.testing.LargeRuns;
import deadhead.testing.Runs;
import deadhead.trace.Event;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Settings;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TreeFigureTest {
    /** The tree's pane at 1280×720, in the window and in a presentation. */
    private static final List<Page> PANES =
            List.of(new Page(490, 275, Palette.LIGHT), new Page(330, 280, Palette.LIGHT));

    private static SearchState tree(int nodes) {
        return LargeRuns.of(Bundled.named("market-town"), nodes).end();
    }

    @Test
    void aSmallTreeShowsEveryBoundAndEveryBranch() {
        SearchState state =
                Runs.solve(Bundled.named("hard-choices"), Settings.textbook().with(draft -> {
                    draft.nodeLimit = 17;
                    draft.strongBranching = false;
                }));
        Notation say = new Notation(state.instance());
        assertThat(state.nodes()).hasSizeGreaterThanOrEqualTo(17);
        for (Page page : PANES) {
            TidyTree tidy = TidyTree.of(state.nodes(), Event.ROOT, Set.of(), TidyTree.SMALL);
            TreePlacement placement = TreePlacement.byDepth(state, tidy, page, Zoom.FIT);
            List<Mark.Words> words = TreeFigure.draw(state, placement, Event.NO_NODE, page).marks().stream()
                    .filter(Mark.Words.class::isInstance)
                    .map(Mark.Words.class::cast)
                    .toList();
            for (NodeState node : state.nodes()) {
                Point at = placement.positions().get(node.id());
                List<String> near = words.stream()
                        .filter(word -> word.anchor().distance(at) < 4 * placement.textSize())
                        .map(Mark.Words::text)
                        .toList();
                if (node.latest(NodeSolved.class).isPresent() && Double.isFinite(node.bound())) {
                    assertThat(near).contains(say.cost(node.bound()));
                }
                node.branch().ifPresent(branch -> {
                    assertThat(near).anyMatch(text -> text.endsWith(Notation.side(branch)));
                    assertThat(words).anyMatch(word -> word.text().startsWith(say.quantity(branch.quantity())));
                });
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 10, 20, 30, 62})
    void aNarrowedTreeKeepsItsNodesApartAndInOrder(int nodes) {
        TidyTree tidy = TidyTree.of(tree(nodes).nodes(), Event.ROOT, Set.of(), TidyTree.SMALL);
        double width = tidy.widestLevel() - 0.5;
        Map<Integer, Point> narrow = tidy.narrowedTo(width).positions();

        tidy.positions().forEach((left, at) -> {
            assertThat(narrow.get(left).x()).isBetween(0.0, width);
            tidy.positions().forEach((right, beside) -> {
                if (beside.y() == at.y() && beside.x() > at.x()) {
                    assertThat(narrow.get(right).x() - narrow.get(left).x()).isGreaterThan(1 - 1e-9);
                }
            });
        });
    }
}
