package deadhead.lesson;

import deadhead.figure.map.Layer;
import deadhead.io.runs.SavedRun;
import deadhead.trace.Event;
import deadhead.trace.Event.CutsAdded;
import deadhead.trace.Event.NodeOpened;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.Replay;
import deadhead.trace.state.Run;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import deadhead.trace.study.Convergence;
import deadhead.trace.study.Rung;
import deadhead.walkthrough.Walkthroughs;
import deadhead.walkthrough.frames.Walkthrough;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the window showed at one moment. It holds the run's events, so no solver is needed to show it again.
 *
 * @param node that was picked, or {@link Event#NO_NODE} if the views followed the search
 * @param picked the name of the selection, as in "cut 12"; empty for none
 * @param frame of the step's walkthrough, or of the ladder or the convergence plot
 * @param tab of the inspector
 * @param set the vertices that were outlined
 */
public record Snapshot(
        SavedRun moment,
        int node,
        String picked,
        Set<Layer> layers,
        Pane pane,
        int frame,
        String tab,
        List<Integer> set) {

    /** What stands beside the map. */
    public enum Pane {
        TREE,
        TREE_BY_BOUND,
        WALKTHROUGH,
        FORMULATION,
        TABLE,
        LADDER,
        CONVERGENCE
    }

    public SearchState state() {
        Run run = moment.run();
        return Replay.of(run.instance(), run.settings(), run.events().subList(0, moment.position()));
    }

    /** Whether that run has the same events as this one, and perhaps more. */
    public boolean isPartOf(Run other) {
        Run own = moment.run();
        return own.instance().equals(other.instance())
                && own.settings().equals(other.settings())
                && own.events().size() <= other.events().size()
                && own.events().equals(other.events().subList(0, own.events().size()));
    }

    public NodeState shownNode(SearchState state) {
        return node == Event.NO_NODE ? state.current() : state.node(node);
    }

    public Optional<Selection> selection(SearchState state) {
        return Optional.ofNullable(selectable(state, shownNode(state)).get(picked));
    }

    public static String nameOf(@Nullable Selection selection, SearchState state, NodeState node) {
        return selectable(state, node).entrySet().stream()
                .filter(entry -> entry.getValue().equals(selection))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("");
    }

    /** The step's own. */
    Optional<Walkthrough> walkthrough(SearchState state) {
        Selection selection = selection(state).orElse(null);
        return node == Event.NO_NODE && state.isAboutBestRoutes() && !(selection instanceof Selection.OfCut)
                ? Walkthroughs.ofRoutes(state)
                : Walkthroughs.of(state, shownNode(state), selection);
    }

    /** They bring the window back to this. */
    public List<Cue> cues() {
        List<Cue> cues = new ArrayList<>(List.of(new Cue.Restore(this), new Cue.PointAt(set), new Cue.Tab(tab)));
        if (pane == Pane.LADDER || pane == Pane.CONVERGENCE) {
            cues.add(pane == Pane.LADDER ? new Cue.ShowRung(Rung.SERVICES) : new Cue.Plot(Convergence.Method.PLAIN));
        }
        if (pane == Pane.LADDER
                || pane == Pane.CONVERGENCE
                || walkthrough(state()).isPresent()) {
            cues.add(new Cue.Frame("" + (frame + 1)));
        }
        List<Cue.Display> displays =
                switch (pane) {
                    case TREE -> List.of(Cue.Display.TREE);
                    case TREE_BY_BOUND -> List.of(Cue.Display.TREE, Cue.Display.BOUNDS);
                    case FORMULATION -> List.of(Cue.Display.FORMULATION);
                    case TABLE -> List.of(Cue.Display.TABLE);
                    case WALKTHROUGH, LADDER, CONVERGENCE -> List.of();
                };
        displays.forEach(display -> cues.add(new Cue.Show(display)));
        return cues;
    }

    /** Lesson files hold these names. */
    private static Map<String, Selection> selectable(SearchState state, NodeState node) {
        Map<String, Selection> all = new LinkedHashMap<>();
        all.put("node", new Selection.OfNode(node.id()));
        state.instance().edges().forEach(edge -> all.put("edge " + edge.id(), new Selection.OfEdge(edge.id())));
        IntStream.range(0, state.instance().vertices().size())
                .forEach(vertex -> all.put("vertex " + vertex, new Selection.OfVertex(vertex)));
        state.events().stream()
                .flatMap(event -> event instanceof CutsAdded added ? added.cuts().stream() : Stream.empty())
                .forEach(cut -> all.put("cut " + cut.id(), new Selection.OfCut(cut)));
        number(
                all,
                "route",
                node.relaxation() == null ? List.of() : node.relaxation().columns(),
                Selection.OfRoute::new);
        number(
                all,
                "best route",
                state.best() == null ? List.of() : state.best().routes(),
                Selection.OfRoute::new);
        number(
                all,
                "candidate",
                node.latest(NodeOpened.class).map(NodeOpened::candidates).orElse(List.of()),
                Selection.OfBranching::new);
        return all;
    }

    private static <T> void number(
            Map<String, Selection> all, String name, List<T> items, Function<T, Selection> selection) {
        IntStream.range(0, items.size()).forEach(i -> all.put(name + " " + i, selection.apply(items.get(i))));
    }
}
