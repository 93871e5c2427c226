package deadhead.ui.model;

import deadhead.explain.Explanation;
import deadhead.explain.Narrator;
import deadhead.explain.Notation;
import deadhead.explain.Subjects;
import deadhead.figure.Layer;
import deadhead.figure.MapScene;
import deadhead.figure.MapScenes;
import deadhead.io.Published;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.trace.Event.CutsAdded;
import deadhead.trace.Event.NodeOpened;
import deadhead.trace.NodeState;
import deadhead.trace.SearchState;
import deadhead.trace.StepSize;
import deadhead.trace.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.ObservableSet;
import javafx.concurrent.Task;
import org.jspecify.annotations.Nullable;

/** The application's model: the open run, the selection in it, and the state of the controls. */
public final class Workbench {
    public final Appearance appearance = new Appearance();
    public final ObjectProperty<StepSize> grain = new SimpleObjectProperty<>(StepSize.NODE);
    public final BooleanProperty playing = new SimpleBooleanProperty();

    /** Steps a second while playing. */
    public final DoubleProperty speed = new SimpleDoubleProperty(1);

    public final ObjectProperty<Mode> mode = new SimpleObjectProperty<>(Mode.WATCH);
    public final ObjectProperty<Drawer> drawer = new SimpleObjectProperty<>(Drawer.NONE);
    public final BooleanProperty presenting = new SimpleBooleanProperty();
    public final StringProperty glossaryFilter = new SimpleStringProperty("");
    public final ObjectProperty<Optional<LessonPage>> lesson = new SimpleObjectProperty<>(Optional.empty());

    /** The set S that the learner or a lesson is forming. */
    public final ObservableSet<Integer> ownSet = FXCollections.observableSet(new TreeSet<>());

    /** The two sides of a comparison, or none. */
    public final ObservableList<Contender> contenders = FXCollections.observableArrayList();

    public final Blueprint blueprint;
    public final Shelves shelves = new Shelves();

    /** An edited instance that is in no file yet. */
    public final ObjectProperty<Optional<Instance>> unsaved = new SimpleObjectProperty<>(Optional.empty());

    /** Whether vehicles are driving the routes on the map. */
    public final BooleanProperty driving = new SimpleBooleanProperty();

    public final ObjectProperty<Notice> notice = new SimpleObjectProperty<>(Notice.NONE);

    /** Long work other than solving; the last one is shown. */
    public final ObservableList<Task<?>> jobs = FXCollections.observableArrayList();

    private final ReadOnlyObjectWrapper<Session> session = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<Focus> focus = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<List<Point>> positions = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();

    public Workbench(Session first, List<Point> placed) {
        blueprint = new Blueprint(first.instance().placedAt(placed));
        open(first, placed);
        mode.addListener((property, old, next) -> {
            if (lesson.get().isEmpty()) {
                ownSet.clear();
            }
        });
    }

    /** Replaces the run. Views hear of it through the focus, which changes last. */
    public void open(Session next, List<Point> placed) {
        if (session.get() != null) {
            session.get().close();
        }
        playing.set(false);
        ownSet.clear();
        driving.set(false);
        appearance.show(Layer.BEST_ROUTES, false);
        positions.set(List.copyOf(placed));
        session.set(next);
        busy.bind(next.busyProperty());
        // A run that has been replaced may still fail on its way out, or be remembered by a lesson.
        next.stateProperty().addListener(changed -> {
            if (next.equals(session())) {
                focus.set(focus().at(next.state()));
            }
        });
        next.failureProperty().addListener(changed -> {
            if (next.equals(session())) {
                notice.set(new Notice(next.failureProperty().get(), true));
            }
        });
        focus.set(Focus.following(next.state()));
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

    public void place(List<Point> placed) {
        positions.set(List.copyOf(placed));
    }

    public void moveVertex(int vertex, Point to) {
        List<Point> moved = new ArrayList<>(positions());
        moved.set(vertex, to);
        place(moved);
    }

    /** Selects a thing in every view, or nothing. Selecting a node also keeps the views on it. */
    public void select(@Nullable Subject subject) {
        if (subject instanceof Subject.OfNode) {
            appearance.show(Layer.BEST_ROUTES, false);
        }
        if (!Objects.equals(subject, focus().subject())) {
            focus.set(focus().selecting(subject));
        }
    }

    /** Lets the selection follow the search again. */
    public void follow() {
        appearance.show(Layer.BEST_ROUTES, false);
        driving.set(false);
        focus.set(Focus.following(state()));
    }

    /**
     * What the map, the tree and the tables all show: the selected node, or the best routes in its place, by the user's
     * choice or because the story is about them.
     */
    public NodeState shown() {
        return showsBestRoutes() ? state().bestAsNode().orElseThrow() : focus().node();
    }

    public boolean showsBestRoutes() {
        boolean cutting = mode.get() == Mode.CUT || !ownSet.isEmpty();
        boolean ofANode =
                focus().subject() instanceof Subject.OfCut || focus().subject() instanceof Subject.OfBranching;
        return state().best() != null
                && !ofANode
                && !cutting
                && (appearance.layers.contains(Layer.BEST_ROUTES)
                        || (focus().isFollowing() && state().isAboutBestRoutes()));
    }

    public MapScene scene() {
        MapScene scene = MapScenes.of(state(), shown(), focus().subject(), appearance.layers);
        String where = Notation.moment(focus().node());
        if (mode.get() == Mode.CUT && !(focus().subject() instanceof Subject.OfCut)) {
            return MapScenes.forming(scene, where, ownSet);
        }
        if (!ownSet.isEmpty()) {
            return scene.showing(
                    where, List.of(), List.of(MapScene.Emphasis.ofVertices("the set S", List.copyOf(ownSet))));
        }
        Optional<NodeOpened> opened =
                state().awaitsBranching().filter(event -> mode.get() == Mode.BRANCH && focus().isFollowing());
        return opened.map(event -> MapScenes.offering(scene, event.candidates()))
                .orElse(scene);
    }

    /** The words that go with the scene. */
    public Explanation explanation() {
        boolean justCut =
                focus().node().latest(CutsAdded.class).filter(CutsAdded::byHand).isPresent();
        boolean forming = mode.get() == Mode.CUT && (!ownSet.isEmpty() || (focus().subject() == null && !justCut));
        if (forming) {
            return new Subjects(state(), focus().node()).ownSet(ownSet);
        }
        Subject subject = focus().subject();
        Explanation plain =
                subject == null ? new Narrator(state()).now() : new Subjects(state(), shown()).explain(subject);
        boolean startOrEnd =
                subject == null && (state().position() == 0 || state().result().isPresent());
        return startOrEnd
                ? Published.of(state().instance())
                        .map(published -> new Explanation(plain.title(), plain.text(), published.lines()))
                        .orElse(plain)
                : plain;
    }
}
