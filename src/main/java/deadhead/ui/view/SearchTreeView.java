package deadhead.ui.view;

import deadhead.explain.Notation;
import deadhead.figure.Figure;
import deadhead.figure.Page;
import deadhead.figure.TreeFigure;
import deadhead.figure.TreePlacement;
import deadhead.figure.Zoom;
import deadhead.layout.TidyTree;
import deadhead.model.Point;
import deadhead.trace.Event;
import deadhead.trace.Event.Branched;
import deadhead.trace.NodeState;
import deadhead.trace.SearchState;
import deadhead.trace.Subject;
import deadhead.ui.model.Appearance;
import deadhead.ui.model.Focus;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** The search tree. Children grow out of their parent, and the rest glides aside. */
final class SearchTreeView extends ZoomableView {
    private static final double GLIDE_SECONDS = 0.09;

    private final Supplier<Focus> focus;
    private final Consumer<@Nullable Subject> select;
    /** A click, which may be a choice; moving with the keys only selects. */
    private final Consumer<@Nullable Subject> pick;

    private final Set<Integer> toggled = new HashSet<>();
    private @Nullable TidyTree tree;
    private Map<Integer, Point> shown = Map.of();
    private OptionalDouble shownCutoff = OptionalDouble.empty();
    private Zoom shownZoom = Zoom.FIT;
    private long lastFrame;

    SearchTreeView(
            Appearance appearance,
            Supplier<Focus> focus,
            Consumer<@Nullable Subject> select,
            Consumer<@Nullable Subject> pick) {
        super(appearance, "Search tree. The arrow keys move between nodes, and Enter collapses or expands one.");
        this.focus = focus;
        this.select = select;
        this.pick = pick;
        Controls.follow(this::redraw, appearance.treeByBound);
        setOnKeyPressed(this::navigate);
    }

    /** The tree or the selection has changed. */
    void update() {
        tree = null;
        hideTooltip();
        redraw();
    }

    /** Another run is shown. */
    void reset() {
        toggled.clear();
        fit();
    }

    @Override
    Figure draw(Page page) {
        SearchState state = focus.get().state();
        int selected = focus.get().node().id();
        if (tree == null) {
            tree = TidyTree.of(state.nodes(), selected, toggled, TidyTree.SMALL);
        }
        TreePlacement target = TreePlacement.of(state, tree, appearance.treeByBound.get(), page, zoom());
        long now = System.nanoTime();
        double elapsed = now - lastFrame > 2e8 ? 0.016 : (now - lastFrame) / 1e9;
        // The user's own panning must not lag behind the pointer.
        double share = zoom().equals(shownZoom) ? 1 - Math.exp(-elapsed / GLIDE_SECONDS) : 1;
        lastFrame = now;
        shownZoom = zoom();
        Map<Integer, Point> moved = new LinkedHashMap<>();
        target.positions().forEach((id, goal) -> {
            Point from =
                    shown.getOrDefault(id, moved.getOrDefault(state.node(id).parent(), goal));
            moved.put(id, from.distance(goal) < 0.5 || share == 1 ? goal : from.toward(goal, share));
        });
        shown = moved;
        shownCutoff = glide(shownCutoff, target.cutoffLevel(), share);
        if (!moved.equals(target.positions()) || !shownCutoff.equals(target.cutoffLevel())) {
            redraw();
        }
        return TreeFigure.draw(state, target.moved(moved, shownCutoff), selected, page);
    }

    @Override
    void clicked(@Nullable Subject subject, Point at, int clicks) {
        pick.accept(subject);
        if (clicks == 2 && subject instanceof Subject.OfNode node) {
            toggle(node.id());
        }
    }

    @Override
    String describe(Subject subject) {
        NodeState node = focus.get().state().node(((Subject.OfNode) subject).id());
        Notation say = new Notation(focus.get().state().instance());
        return "Node %d, %s, bound %s".formatted(node.id(), Notation.status(node.status()), say.cost(node.bound()))
                + node.branch().map(branch -> "\n" + say.constraint(branch)).orElse("");
    }

    private static OptionalDouble glide(OptionalDouble from, OptionalDouble to, double share) {
        boolean far = from.isPresent() && to.isPresent() && Math.abs(to.getAsDouble() - from.getAsDouble()) > 0.5;
        return far ? OptionalDouble.of(from.getAsDouble() + share * (to.getAsDouble() - from.getAsDouble())) : to;
    }

    private void toggle(int id) {
        if (!toggled.remove(id)) {
            toggled.add(id);
        }
        update();
    }

    private void navigate(KeyEvent event) {
        NodeState node = focus.get().node();
        switch (event.getCode()) {
            case UP -> moveTo(node.parent());
            case DOWN -> moveTo(node.latest(Branched.class).map(Branched::left).orElse(Event.NO_NODE));
            case LEFT -> moveTo(beside(node, -1));
            case RIGHT -> moveTo(beside(node, 1));
            case ENTER -> toggle(node.id());
            default -> {
                return;
            }
        }
        event.consume();
    }

    /** The next visible node of the same depth. */
    private int beside(NodeState node, int direction) {
        List<Integer> level = shown.keySet().stream()
                .filter(id -> id < focus.get().state().nodes().size()
                        && focus.get().state().node(id).depth() == node.depth())
                .toList();
        int index = level.indexOf(node.id()) + direction;
        return index >= 0 && index < level.size() ? level.get(index) : Event.NO_NODE;
    }

    private void moveTo(int id) {
        if (id != Event.NO_NODE) {
            select.accept(new Subject.OfNode(id));
        }
    }
}
