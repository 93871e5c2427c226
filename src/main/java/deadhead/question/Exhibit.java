package deadhead.question;

import deadhead.explain.Table;
import deadhead.figure.map.MapFigure;
import deadhead.figure.map.MapScene;
import deadhead.figure.map.Projection;
import deadhead.figure.shapes.Box;
import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Legend;
import deadhead.figure.shapes.Page;
import deadhead.figure.shapes.Zoom;
import deadhead.figure.tree.TreeFigure;
import deadhead.figure.tree.TreePlacement;
import deadhead.layout.TidyTree;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.model.Route;
import deadhead.trace.Event;
import deadhead.trace.branching.Restrictions;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a question shows: a picture, and a table with every number that the answer needs. Neither gives it away. */
public sealed interface Exhibit {
    /** More would not fit beside the picture. */
    int MOST_ROWS = 16;

    /** The first column names the row. */
    Table table();

    /** What the picture is of, for those who cannot see it. */
    String description();

    /** The picture, with what the learner has picked so far marked on it. */
    Figure figure(List<Point> positions, Page page, Zoom zoom, List<Selection> picked);

    /** The streets. */
    record OnMap(MapScene scene, Table table) implements Exhibit {
        OnMap(
                Instance instance,
                @Nullable EdgeValues z,
                List<Route> routes,
                List<MapScene.Emphasis> outlines,
                Table table) {
            this(
                    new MapScene(
                            instance,
                            "",
                            z,
                            Restrictions.NONE,
                            List.of(),
                            routes,
                            outlines,
                            null,
                            Set.of(),
                            /* costs= */ false),
                    table);
        }

        @Override
        public String description() {
            return "Map of the streets. The table has the numbers.";
        }

        @Override
        public Figure figure(List<Point> positions, Page page, Zoom zoom, List<Selection> picked) {
            List<Integer> set = picked.stream()
                    .flatMap(
                            each -> each instanceof Selection.OfVertex vertex ? Stream.of(vertex.id()) : Stream.empty())
                    .toList();
            MapScene shown = set.isEmpty()
                    ? scene
                    : scene.showing("", List.of(), List.of(MapScene.Emphasis.ofVertices("your set S", set)));
            Box frame = new Box(30, 28, page.width() - 30, page.height() - 2 * Legend.ROW - 22);
            return MapFigure.draw(
                    shown, positions, Projection.into(positions, frame, zoom), page, OptionalDouble.empty());
        }
    }

    /** The search tree. */
    record OnTree(SearchState state, Table table) implements Exhibit {
        @Override
        public String description() {
            return "The search tree. The table lists its nodes.";
        }

        @Override
        public Figure figure(List<Point> positions, Page page, Zoom zoom, List<Selection> picked) {
            TidyTree tree = TidyTree.of(state.nodes(), Event.ROOT, Set.of(), TidyTree.MOST_VISIBLE);
            List<Integer> nodes = picked.stream()
                    .flatMap(each -> each instanceof Selection.OfNode node ? Stream.of(node.id()) : Stream.empty())
                    .toList();
            return TreeFigure.drawMarking(state, TreePlacement.byDepth(state, tree, page, zoom), nodes, page);
        }
    }
}
