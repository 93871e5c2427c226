package deadhead.ui.model;

import deadhead.figure.Layer;
import deadhead.figure.MapScene;
import deadhead.figure.MapScenes;
import deadhead.model.Point;
import deadhead.trace.Event.RoutesFound;
import deadhead.trace.Grain;
import deadhead.trace.SearchState;
import deadhead.trace.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.concurrent.Task;
import org.jspecify.annotations.Nullable;

/** The application's model: the open run, the selection in it, and the state of the controls. */
public final class Workbench {
    public final Appearance appearance = new Appearance();
    public final ObjectProperty<Grain> grain = new SimpleObjectProperty<>(Grain.NODE);
    public final BooleanProperty playing = new SimpleBooleanProperty();

    /** Steps a second while playing. */
    public final DoubleProperty speed = new SimpleDoubleProperty(1);

    public final BooleanProperty settingsOpen = new SimpleBooleanProperty();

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
        open(first, placed);
    }

    /** Replaces the run. Views hear of it through the focus, which changes last. */
    public void open(Session next, List<Point> placed) {
        if (session.get() != null) {
            session.get().close();
        }
        playing.set(false);
        driving.set(false);
        appearance.show(Layer.BEST_ROUTES, false);
        positions.set(List.copyOf(placed));
        session.set(next);
        busy.bind(next.busyProperty());
        next.stateProperty().addListener(changed -> focus.set(focus().at(next.state())));
        next.failureProperty()
                .addListener(
                        changed -> notice.set(new Notice(next.failureProperty().get(), true)));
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

    /** Whether the views are on the best solution, by the user's choice or because the story is about it. */
    public boolean showsBestRoutes() {
        boolean aboutRoutes = state().last().orElse(null) instanceof RoutesFound
                || (state().result().isPresent() && state().boundingNode().isEmpty());
        return state().best() != null
                && (appearance.layers.contains(Layer.BEST_ROUTES) || (focus().isFollowing() && aboutRoutes));
    }

    public MapScene scene() {
        return MapScenes.of(state(), focus().node(), showsBestRoutes(), focus().subject(), appearance.layers);
    }
}
