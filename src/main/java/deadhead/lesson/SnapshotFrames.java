package deadhead.lesson;

import deadhead.explain.Explanation;
import deadhead.explain.Narrator;
import deadhead.explain.NodeTables;
import deadhead.explain.Notation;
import deadhead.explain.SelectionNarrator;
import deadhead.explain.Table;
import deadhead.figure.ExportFigures;
import deadhead.figure.map.Layer;
import deadhead.figure.map.MapScene;
import deadhead.figure.map.MapScenes;
import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Page;
import deadhead.figure.shapes.Palette;
import deadhead.figure.shapes.Zoom;
import deadhead.figure.tree.TreeFigure;
import deadhead.figure.tree.TreePlacement;
import deadhead.layout.TidyTree;
import deadhead.lesson.Snapshot.Pane;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.solver.study.ConvergenceSolver;
import deadhead.solver.study.LadderSolver;
import deadhead.trace.Event;
import deadhead.trace.Settings;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import deadhead.trace.study.Convergence;
import deadhead.walkthrough.frames.Walkthrough;
import deadhead.walkthrough.study.ConvergenceSlides;
import deadhead.walkthrough.study.LadderSlides;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Draws a {@link Snapshot} with no window: the frames of its walkthrough, each with its map and its words. */
final class SnapshotFrames {
    /** A labelling can have hundreds. */
    private static final int MOST_FRAMES = 30;

    private static final Page MAP = new Page(620, 400, Palette.LIGHT);
    private static final Page BESIDE = new Page(620, 340, Palette.LIGHT);

    private final Snapshot snapshot;
    private final SearchState state;
    private final List<Point> layout;
    private final @Nullable Selection selection;
    private final NodeState node;

    /** Where the window would show one, the table takes the place of the picture. */
    record Frame(Figure map, Figure picture, @Nullable Table table, Explanation words) {}

    SnapshotFrames(Snapshot snapshot) {
        this.snapshot = snapshot;
        state = snapshot.state();
        layout = snapshot.moment().layout();
        selection = snapshot.selection(state).orElse(null);
        boolean ofBest = snapshot.layers().contains(Layer.BEST_ROUTES)
                || (snapshot.node() == Event.NO_NODE && state.isAboutBestRoutes());
        node = state.bestAsNode()
                .filter(best -> ofBest
                        && !(selection instanceof Selection.OfCut)
                        && snapshot.set().isEmpty())
                .orElse(snapshot.shownNode(state));
    }

    /** First what the teacher showed, and then the frames of the walkthrough in their order. */
    List<Frame> frames() {
        Optional<Walkthrough> walkthrough = walkthrough();
        List<Frame> frames = new ArrayList<>(List.of(shown(walkthrough)));
        walkthrough.ifPresent(all -> IntStream.range(0, Math.min(MOST_FRAMES, all.mainFrames()))
                .forEach(frame -> frames.add(frame(all, frame))));
        return frames;
    }

    private Frame shown(Optional<Walkthrough> walkthrough) {
        boolean inFront =
                List.of(Pane.WALKTHROUGH, Pane.LADDER, Pane.CONVERGENCE).contains(snapshot.pane());
        Optional<Frame> own = walkthrough
                .filter(all -> inFront || all.comesToFront())
                .map(all -> frame(all, Math.min(snapshot.frame(), all.size() - 1)));
        boolean pointing = !snapshot.set().isEmpty()
                || (selection != null
                        && !(selection instanceof Selection.OfCut || selection instanceof Selection.OfNode));
        Figure picture = inFront && own.isPresent()
                ? own.get().picture
                : snapshot.pane() == Pane.FORMULATION
                        ? ExportFigures.formulation(state, node, selection, Palette.LIGHT)
                        : tree();
        return new Frame(
                own.filter(any -> !pointing).map(Frame::map).orElseGet(() -> ExportFigures.map(scene(), layout, MAP)),
                picture,
                snapshot.pane() == Pane.TABLE ? table() : null,
                own.filter(any -> !pointing).map(Frame::words).orElseGet(this::words));
    }

    private Frame frame(Walkthrough walkthrough, int frame) {
        return new Frame(
                ExportFigures.map(walkthrough.scene(frame, scene()), layout, MAP),
                walkthrough.figure(frame, layout, BESIDE),
                null,
                walkthrough.explanation(frame, words()));
    }

    private Optional<Walkthrough> walkthrough() {
        Instance instance = state.instance();
        Settings settings = state.settings().forStudy();
        return switch (snapshot.pane()) {
            case LADDER ->
                Optional.of(LadderSlides.of(LadderSolver.solve(instance, settings, () -> false, grown -> {})));
            case CONVERGENCE ->
                Optional.of(ConvergenceSlides.of(
                        instance,
                        Arrays.stream(Convergence.Method.values())
                                .collect(Collectors.toMap(
                                        method -> method,
                                        method -> ConvergenceSolver.solve(instance, settings, method, () -> false)))));
            case TREE, TREE_BY_BOUND, WALKTHROUGH, FORMULATION, TABLE -> snapshot.walkthrough(state);
        };
    }

    private MapScene scene() {
        MapScene scene = MapScenes.of(state, node, selection, snapshot.layers());
        return snapshot.set().isEmpty()
                ? scene
                : scene.showing(
                        Notation.moment(node),
                        List.of(),
                        List.of(MapScene.Emphasis.ofVertices("the set S", snapshot.set())));
    }

    private Explanation words() {
        return selection == null ? new Narrator(state).now() : new SelectionNarrator(state, node).explain(selection);
    }

    private Figure tree() {
        int marked = snapshot.shownNode(state).id();
        TidyTree tree = TidyTree.of(state.nodes(), marked, Set.of(), TidyTree.SMALL);
        return TreeFigure.draw(
                state,
                TreePlacement.of(state, tree, snapshot.pane() == Pane.TREE_BY_BOUND, BESIDE, Zoom.FIT),
                node.id(),
                BESIDE);
    }

    private @Nullable Table table() {
        NodeTables tables = new NodeTables(state, node);
        return switch (snapshot.tab()) {
            case "edges" -> tables.edges();
            case "cuts" -> tables.cuts();
            case "routes" -> node.id() == Event.NO_NODE ? tables.bestRoutes() : tables.routes();
            case "branching" -> tables.candidates();
            default -> null;
        };
    }
}
