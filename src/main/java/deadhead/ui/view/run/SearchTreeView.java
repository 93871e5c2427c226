package deadhead.ui.view.run;

import static java.util.Objects.requireNonNull;

import deadhead.explain.Notation;
import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Page;
import deadhead.figure.shapes.Zoom;
import deadhead.figure.tree.Minimap;
import deadhead.figure.tree.TreeFigure;
import deadhead.figure.tree.TreePlacement;
import deadhead.layout.TidyTree;
import deadhead.model.Point;
import deadhead.trace.Event;
import deadhead.trace.Event.Branched;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import deadhead.ui.model.Appearance;
import deadhead.ui.model.Focus;
import deadhead.ui.view.common.Controls;
import deadhead.ui.view.common.ZoomableView;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** The search tree. Children grow out of their parent, and the rest glides aside. */
public final class SearchTreeView extends ZoomableView {
    private static final double GLIDE_SECONDS = 0.09;

    private final Supplier<Focus> focus;
    /** The node to mark, or {@link Event#NO_NODE}. */
    private final IntSupplier marked;

    private final Consumer<@Nullable Selection> select;
    /** A click, which may be a choice; moving with the keys only selects. */
    private final Consumer<@Nullable Selection> pick;

    // The subtrees that the user has collapsed, and those that they have expanded.
    private final Set<Integer> closed = new HashSet<>();
    private final Set<Integer> opened = new HashSet<>();

    private @Nullable TidyTree tree;
    private Map<Integer, Point> shown = Map.of();
    private OptionalDouble shownCutoff = OptionalDouble.empty();
    private Zoom shownZoom = Zoom.FIT;
    private Point zoomLimit = new Point(4, 4);
    private double shownGap;
    private long lastFrame;

    SearchTreeView(
            Appearance appearance,
            Supplier<Focus> focus,
            IntSupplier marked,
            Consumer<@Nullable Selection> select,
            Consumer<@Nullable Selection> pick) {
        super(appearance, "Search tree. The arrow keys move between nodes, and Enter collapses or expands one.");
        this.focus = focus;
        this.marked = marked;
        this.select = select;
        this.pick = pick;
        Controls.follow(this::rearrange, appearance.treeByBound, appearance.treeExpanded);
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
        closed.clear();
        opened.clear();
        tree = null;
        fit();
    }

    /** A zoomed tree keeps its spacing, and the node nearest to the middle stays where it is. */
    private void rearrange() {
        update();
        if (zoom().equals(Zoom.FIT) || shown.isEmpty()) {
            return;
        }
        Page page = page();
        TreePlacement next = placement(page);
        shown.entrySet().stream()
                .filter(node -> next.positions().containsKey(node.getKey()))
                .min(Comparator.comparingDouble(node -> node.getValue().distance(page.centre())))
                .ifPresent(anchor -> {
                    Point fitted = zoom().fitted(requireNonNull(next.positions().get(anchor.getKey())));
                    setZoom(zoom().at(page.centre(), shownGap / next.gap(), next.zoomLimit())
                            .holding(fitted, anchor.getValue()));
                });
    }

    /** Brings the selected node into view, large enough to read. */
    public void reveal() {
        Page page = page();
        TreePlacement placement = placement(page);
        double full = TreePlacement.fullRadius(focus.get().state());
        double wanted = placement.radius() < 0.66 * full ? 0.9 * full : 0;
        while (placement.radius() < wanted
                && zoom().factor() < placement.zoomLimit().x()) {
            setZoom(zoom().at(page.centre(), 1.5, placement.zoomLimit()));
            placement = placement(page);
        }
        Point at = requireNonNull(placement.positions().get(focus.get().node().id()));
        Point off = at.minus(page.centre());
        if (Math.abs(off.x()) > 0.5 * page.width() - 20 || at.y() < 20 || at.y() > page.height() - 50) {
            setZoom(zoom().panned(off.times(-1)));
        }
    }

    @Override
    public Point zoomLimit() {
        return zoomLimit;
    }

    @Override
    protected boolean steer(Point at) {
        Optional<Point> target = new Minimap(page(), zoom()).target(at);
        target.ifPresent(fitted -> setZoom(zoom().holding(fitted, page().centre())));
        return target.isPresent();
    }

    private TreePlacement placement(Page page) {
        SearchState state = focus.get().state();
        if (tree == null) {
            tree = TidyTree.of(
                    state.nodes(),
                    focus.get().node().id(),
                    closed,
                    opened,
                    appearance.treeExpanded.get() ? Integer.MAX_VALUE : TidyTree.SMALL);
        }
        return TreePlacement.of(state, tree, appearance.treeByBound.get(), page, zoom());
    }

    @Override
    protected Figure draw(Page page) {
        SearchState state = focus.get().state();
        TreePlacement target = placement(page);
        zoomLimit = target.zoomLimit();
        long now = System.nanoTime();
        double elapsed = now - lastFrame > 2e8 ? 0.016 : (now - lastFrame) / 1e9;
        // The user's own panning must not lag behind the pointer, and nobody can follow a thousand nodes gliding.
        double share = zoom().equals(shownZoom) && target.positions().size() < 1000
                ? 1 - Math.exp(-elapsed / GLIDE_SECONDS)
                : 1;
        lastFrame = now;
        shownZoom = zoom();
        shownGap = target.gap();
        shown = share == 1 ? target.positions() : glide(target.positions(), share);
        shownCutoff = glide(shownCutoff, target.cutoffLevel(), share);
        if (!shown.equals(target.positions()) || !shownCutoff.equals(target.cutoffLevel())) {
            redraw();
        }
        Figure figure = TreeFigure.draw(state, target.moved(shown, shownCutoff), marked.getAsInt(), page);
        return new Minimap(page, zoom()).over(figure, shown.values());
    }

    /** A new node sets out from its parent. */
    private Map<Integer, Point> glide(Map<Integer, Point> goals, double share) {
        Map<Integer, Point> moved = new LinkedHashMap<>();
        goals.forEach((id, goal) -> {
            Point from = shown.getOrDefault(
                    id, moved.getOrDefault(focus.get().state().node(id).parent(), goal));
            moved.put(id, from.distance(goal) < 0.5 ? goal : from.toward(goal, share));
        });
        return moved;
    }

    @Override
    protected void clicked(@Nullable Selection selection, Point at, int clicks) {
        pick.accept(selection);
        if (clicks == 2 && selection instanceof Selection.OfNode node) {
            toggle(node.id());
        }
    }

    @Override
    protected String describe(Selection selection) {
        NodeState node = focus.get().state().node(((Selection.OfNode) selection).id());
        Notation say = new Notation(focus.get().state().instance());
        return "Node %d, %s, bound %s".formatted(node.id(), Notation.status(node.status()), say.cost(node.bound()))
                + node.branch().map(branch -> "\n" + say.constraint(branch)).orElse("");
    }

    private static OptionalDouble glide(OptionalDouble from, OptionalDouble to, double share) {
        boolean far = from.isPresent() && to.isPresent() && Math.abs(to.getAsDouble() - from.getAsDouble()) > 0.5;
        return far ? OptionalDouble.of(from.getAsDouble() + share * (to.getAsDouble() - from.getAsDouble())) : to;
    }

    private void toggle(int id) {
        boolean expand = closed.contains(id) || placement(page()).collapsed().contains(id);
        (expand ? closed : opened).remove(id);
        (expand ? opened : closed).add(id);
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
            select.accept(new Selection.OfNode(id));
            reveal();
        }
    }
}
