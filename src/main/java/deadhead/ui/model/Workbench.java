package deadhead.ui.model;

import deadhead.explain.Explanation;
import deadhead.explain.Narrator;
import deadhead.explain.Notation;
import deadhead.explain.SelectionNarrator;
import deadhead.figure.map.Layer;
import deadhead.figure.map.MapScene;
import deadhead.figure.map.MapScenes;
import deadhead.figure.map.Overlays;
import deadhead.io.library.Published;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.trace.Event.CutsAdded;
import deadhead.trace.Event.Priced;
import deadhead.trace.branching.Quantity;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.Run;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import deadhead.walkthrough.Walkthroughs;
import deadhead.walkthrough.frames.Walkthrough;
import deadhead.walkthrough.pricing.OwnRoute;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** The application's model: the open run, the selection in it, and a part for each other subject. */
public final class Workbench {
    public final ObjectProperty<Mode> mode = new SimpleObjectProperty<>(Mode.WATCH);

    public final Appearance appearance = new Appearance();
    public final Detail detail = new Detail();
    public final Pace pace = new Pace();
    public final Drawers drawers = new Drawers();
    public final Messages messages = new Messages();
    public final Learning learning = new Learning();
    public final Recording recording = new Recording();
    public final LibraryListing library = new LibraryListing();
    public final EditedInstance editing;

    private final ReadOnlyObjectWrapper<Session> session = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<Focus> focus = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<List<Point>> positions = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();

    public Workbench(Session first, List<Point> placed) {
        editing = new EditedInstance(first.instance().placedAt(placed));
        open(first, placed);
        mode.addListener((property, old, next) -> {
            learning.ownServices.clear();
            if (learning.lesson.get().isEmpty()) {
                learning.ownSet.clear();
            }
        });
    }

    /** A session for a run that has not begun, with the parts of the lab if one is open. */
    public Session begin(Run fresh) {
        return learning.lab.get().map(lab -> Session.withLab(fresh, lab)).orElseGet(() -> new Session(fresh, 0));
    }

    /** Replaces the run. Views hear of it through the focus, which changes last. */
    public void open(Session next, List<Point> placed) {
        if (session.get() != null) {
            session.get().close();
        }
        pace.playing.set(false);
        learning.ownSet.clear();
        appearance.driving.set(false);
        appearance.show(Layer.BEST_ROUTES, false);
        positions.set(List.copyOf(placed));
        session.set(next);
        busy.bind(next.busyProperty());
        // A run that has been replaced may still fail on its way out, or be remembered by a learning.lesson.
        next.stateProperty().addListener(changed -> {
            if (next.equals(session())) {
                // A set to branch on belongs to one moment of the run.
                if (mode.get() == Mode.BRANCH) {
                    learning.ownSet.clear();
                }
                setFocus(focus().at(next.state()));
            }
        });
        next.failureProperty().addListener(changed -> {
            if (next.equals(session())) {
                messages.error(next.failureProperty().get());
            }
        });
        setFocus(Focus.following(next.state()));
    }

    public Session session() {
        return session.get();
    }

    public ReadOnlyObjectProperty<Session> sessionProperty() {
        return session.getReadOnlyProperty();
    }

    public Focus focus() {
        return focus.get();
    }

    public ReadOnlyObjectProperty<Focus> focusProperty() {
        return focus.getReadOnlyProperty();
    }

    public SearchState state() {
        return focus().state();
    }

    public ReadOnlyBooleanProperty busyProperty() {
        return busy.getReadOnlyProperty();
    }

    public List<Point> positions() {
        return positions.get();
    }

    public ReadOnlyObjectProperty<List<Point>> positionsProperty() {
        return positions.getReadOnlyProperty();
    }

    /** The instance to edit or save. Its vertices are where they are drawn, but a real map keeps its real coordinates. */
    public Instance instanceAsDrawn() {
        Instance instance = session().instance();
        return instance.geography().isOnEarth() ? instance : instance.placedAt(positions());
    }

    public void place(List<Point> placed) {
        positions.set(List.copyOf(placed));
    }

    public void moveVertex(int vertex, Point to) {
        List<Point> moved = new ArrayList<>(positions());
        moved.set(vertex, to);
        place(moved);
    }

    /** Selects a thing in every view, or nothing. Selecting a node also keeps the views on it. */
    public void select(@Nullable Selection selection) {
        if (selection instanceof Selection.OfNode) {
            appearance.show(Layer.BEST_ROUTES, false);
        }
        if (!Objects.equals(selection, focus().selection())) {
            setFocus(focus().selecting(selection));
        }
    }

    /** A picked edge or route is let go, since its words would hide the frame's. */
    public void goToFrame(int frame) {
        if (detail.shown().walkthrough() != null
                && (focus().selection() instanceof Selection.OfEdge
                        || focus().selection() instanceof Selection.OfRoute)) {
            select(null);
        }
        detail.goToFrame(frame);
    }

    /** Lets the selection follow the search again. */
    public void follow() {
        appearance.show(Layer.BEST_ROUTES, false);
        appearance.driving.set(false);
        setFocus(Focus.following(state()));
    }

    /**
     * What the map, the tree and the tables all show: the selected node, or the best routes in its place, by the user's
     * choice or because the story is about them.
     */
    public NodeState shown() {
        return showsBestRoutes() ? state().bestAsNode().orElseThrow() : focus().node();
    }

    public boolean showsBestRoutes() {
        boolean cutting = mode.get() == Mode.CUT || offersPricing() || !learning.ownSet.isEmpty();
        boolean ofANode =
                focus().selection() instanceof Selection.OfCut || focus().selection() instanceof Selection.OfBranching;
        // A lesson's facts are those of the node on which the search has ended.
        boolean lessonOnTheBound =
                learning.lesson.get().isPresent() && state().boundingNode().isPresent();
        return state().best() != null
                && !ofANode
                && !cutting
                && (appearance.layers.contains(Layer.BEST_ROUTES)
                        || (focus().isFollowing() && state().isAboutBestRoutes() && !lessonOnTheBound));
    }

    /** Whether the learner can say now what the node on screen branches on. */
    public boolean offersBranching() {
        return mode.get() == Mode.BRANCH
                && state().awaitsBranching()
                        .filter(opened -> opened.node() == focus().node().id())
                        .isPresent();
    }

    /** Whether the learner can price the duals on screen now. That ends when the solver's answer is shown. */
    public boolean offersPricing() {
        return mode.get() == Mode.PRICE
                && detail.shown().frame() == 0
                && focus().selectedCut().isEmpty()
                && state().last(Priced.class)
                        .filter(priced -> priced.detail() != null
                                && priced.node() == focus().node().id())
                        .isPresent();
    }

    /** The route that the learner is pricing, so far. */
    public Optional<OwnRoute> ownRoute() {
        return offersPricing() ? OwnRoute.of(state(), focus().node(), learning.ownServices) : Optional.empty();
    }

    public MapScene scene() {
        MapScene scene = MapScenes.of(state(), shown(), focus().selection(), appearance.layers);
        String where = Notation.moment(focus().node());
        if (mode.get() == Mode.CUT && !(focus().selection() instanceof Selection.OfCut)) {
            return Overlays.forming(scene, where, learning.ownSet);
        }
        Optional<OwnRoute> own = ownRouteShown();
        if (own.isPresent()) {
            return own.get().scene(scene);
        }
        if (!learning.ownSet.isEmpty() && offersBranching()) {
            return Overlays.shading(scene, "your set", new Quantity.Cutset(List.copyOf(learning.ownSet)));
        }
        if (!learning.ownSet.isEmpty()) {
            return scene.showing(
                    where, List.of(), List.of(MapScene.Emphasis.ofVertices("the set S", List.copyOf(learning.ownSet))));
        }
        if (offersBranching()) {
            return Overlays.offering(
                    scene, state().awaitsBranching().orElseThrow().candidates());
        }
        return walkthrough().map(it -> it.scene(detail.shown().frame(), scene)).orElse(scene);
    }

    /** The words that go with the scene. */
    public Explanation explanation() {
        boolean justCut =
                focus().node().latest(CutsAdded.class).filter(CutsAdded::byHand).isPresent();
        boolean forming =
                mode.get() == Mode.CUT && (!learning.ownSet.isEmpty() || (focus().selection() == null && !justCut));
        if (forming) {
            return new SelectionNarrator(state(), focus().node()).ownSet(learning.ownSet);
        }
        if (offersBranching() && !learning.ownSet.isEmpty()) {
            return new SelectionNarrator(state(), focus().node()).setToBranchOn(learning.ownSet);
        }
        Selection selection = focus().selection();
        Optional<OwnRoute> own = ownRouteShown();
        if (own.isPresent()) {
            return own.get().explanation();
        }
        Explanation plain = selection == null
                ? new Narrator(state()).now()
                : new SelectionNarrator(state(), shown()).explain(selection);
        if (walkthrough().isPresent()) {
            return walkthrough().get().explanation(detail.shown().frame(), plain);
        }
        boolean startOrEnd = selection == null
                && (state().position() == 0 || state().result().isPresent());
        return startOrEnd
                ? Published.of(state().instance())
                        .map(published -> new Explanation(plain.title(), plain.text(), published.lines()))
                        .orElse(plain)
                : plain;
    }

    /** Picking an edge or a route leaves the walkthrough at its frame. Otherwise the old one goes before the focus changes. */
    private void setFocus(Focus next) {
        Focus old = focus.get();
        boolean sameStep = old != null
                && old.isAt(next.state())
                && old.pinned() == next.pinned()
                && Objects.equals(old.selectedCut(), next.selectedCut());
        if (!sameStep) {
            if (old != null && !old.isAt(next.state())) {
                learning.ownServices.clear();
            }
            detail.clear();
        }
        focus.set(next);
        if (!sameStep && session().isOnItsWay()) {
            detail.show(Optional.empty());
        } else if (!sameStep) {
            // While the learner prices, an iteration opens before its answer, unless that answer is the learner's.
            next.state()
                    .last(Priced.class)
                    .filter(any -> mode.get() == Mode.PRICE)
                    .ifPresent(priced -> detail.beginAtFirstFrame(!priced.byHand()));
            detail.show(
                    isAboutRoutes(next)
                            ? Walkthroughs.ofRoutes(next.state())
                            : Walkthroughs.of(next.state(), next.node(), next.selection()));
        }
    }

    /** Anything picked is shown in its place, except the node, whose scene would give the solver's route away. */
    private Optional<OwnRoute> ownRouteShown() {
        return focus().selection() == null || focus().selection() instanceof Selection.OfNode
                ? ownRoute()
                : Optional.empty();
    }

    /** The walkthrough that the map and the words go by. Anything picked but a cut is explained in its place. */
    private Optional<Walkthrough> walkthrough() {
        boolean picked = focus().selection() != null
                && focus().selectedCut().isEmpty()
                && !(focus().selection() instanceof Selection.OfNode
                        && detail.shown().pane() == Detail.Pane.WALKTHROUGH);
        return detail.shown().inEffect().filter(it -> !picked && (!showsBestRoutes() || isAboutRoutes(focus())));
    }

    private static boolean isAboutRoutes(Focus focus) {
        return focus.isFollowing()
                && focus.state().isAboutBestRoutes()
                && focus.selectedCut().isEmpty();
    }
}
