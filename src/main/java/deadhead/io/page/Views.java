package deadhead.io.page;

import deadhead.explain.CutWords;
import deadhead.explain.Explanation;
import deadhead.explain.Narrator;
import deadhead.explain.NodeTables;
import deadhead.explain.Notation;
import deadhead.explain.SelectionNarrator;
import deadhead.figure.map.Layer;
import deadhead.figure.map.MapScenes;
import deadhead.model.Point;
import deadhead.trace.Event;
import deadhead.trace.Event.CutsAdded;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.Replay;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a click on a node or a cut shows. Each is drawn once, as it was just after its latest event, so every step can
 * share it and none gives away what comes later.
 */
final class Views {
    /** On a larger map, a picture for each cut would take the room of many steps. */
    private static final int MOST_EDGES_FOR_CUTS = 60;

    private final Replay replay;
    private final List<Point> layout;
    private final Fragments fragments;
    private final IdentityHashMap<Event, Integer> positions = new IdentityHashMap<>();
    private final Map<Integer, CutsAdded> firstAdded = new HashMap<>();
    private final Map<Stage, Integer> numbers = new HashMap<>();
    private final List<View> views = new ArrayList<>();
    private final Map<Integer, CutView> cuts = new TreeMap<>();

    Views(Replay replay, List<Point> layout, Fragments fragments) {
        this.replay = replay;
        this.layout = layout;
        this.fragments = fragments;
        for (Event event : replay.events()) {
            positions.put(event, positions.size() + 1);
            if (event instanceof CutsAdded added) {
                added.cuts().forEach(cut -> firstAdded.putIfAbsent(cut.id(), added));
            }
        }
    }

    /** The number of the view of a node of the tree, or of {@link SearchState#bestAsNode}. */
    int of(SearchState state, NodeState node) {
        int stage =
                node.id() == Event.NO_NODE ? state.position() : node.history().size();
        return numbers.computeIfAbsent(new Stage(node.id(), stage), unknown -> {
            SearchState then = node.lastEvent().map(this::after).orElse(state);
            Explanation about = node.id() == Event.NO_NODE ? new Narrator(then).now() : new Narrator(then).about(node);
            views.add(new View(
                    map(then, node, null),
                    fragments.add(Prose.story("The node that you picked", about)),
                    fragments.add(Tables.of(then, node, this::draw))));
            return views.size() - 1;
        });
    }

    List<View> nodes() {
        return views;
    }

    /** By the number of the cut. */
    Map<Integer, CutView> cuts() {
        return cuts;
    }

    /** Draws the cut on the z that violated it. False when it gets no picture. */
    private boolean draw(Cut cut) {
        CutsAdded added = firstAdded.get(cut.id());
        if (added != null && !cuts.containsKey(cut.id())) {
            SearchState then = after(added);
            NodeState node = then.node(added.node());
            if (then.instance().edges().size() <= MOST_EDGES_FOR_CUTS && node.relaxation() != null) {
                Selection selection = new Selection.OfCut(cut);
                Explanation found = new SelectionNarrator(then, node).explain(selection);
                String violated = "then " + CutWords.inequality(cut.inequality(), node.relaxation());
                String story = Prose.story(
                        "The cut that you picked, as first added at " + Notation.node(node.id()),
                        new Explanation(found.title(), found.text(), violated));
                cuts.put(cut.id(), new CutView(then.position(), map(then, node, selection), fragments.add(story)));
            }
        }
        return cuts.containsKey(cut.id());
    }

    private int map(SearchState state, NodeState node, @Nullable Selection selection) {
        // A map without z must not be taken for one where z is 0.
        boolean lacksZ = node.relaxation() == null && node.history().size() > 1;
        return fragments.add(Drawings.map(MapScenes.of(state, node, selection, Layer.usual()), layout)
                + (lacksZ ? Prose.note(new NodeTables(state, node).routes().whenEmpty()) : ""));
    }

    private SearchState after(Event event) {
        return replay.stateAt(Objects.requireNonNull(positions.get(event)));
    }

    /** The fragments for three panes. */
    record View(int map, int story, int tables) {}

    /** A cut leaves the tables as they are. It does not exist before the step {@code since}. */
    record CutView(int since, int map, int story) {}

    private record Stage(int node, int events) {}
}
