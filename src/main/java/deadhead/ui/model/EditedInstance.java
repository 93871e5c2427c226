package deadhead.ui.model;

import deadhead.layout.MapLayout;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.trace.state.Selection;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;

/** An instance being edited, with every earlier version of it for undoing. */
public final class EditedInstance {
    public final ObjectProperty<Tool> tool = new SimpleObjectProperty<>(Tool.SELECT);
    public final ObjectProperty<Optional<Selection>> selected = new SimpleObjectProperty<>(Optional.empty());

    /** An edited instance that is in no file yet. */
    public final ObjectProperty<Optional<Instance>> unsaved = new SimpleObjectProperty<>(Optional.empty());

    private final ReadOnlyObjectWrapper<Instance> instance = new ReadOnlyObjectWrapper<>();
    private final Deque<Instance> past = new ArrayDeque<>();
    private final Deque<Instance> future = new ArrayDeque<>();

    EditedInstance(Instance start) {
        instance.set(start);
    }

    public Instance instance() {
        return instance.get();
    }

    public ReadOnlyObjectProperty<Instance> instanceProperty() {
        return instance.getReadOnlyProperty();
    }

    public List<Point> positions() {
        return MapLayout.AUTOMATIC.place(instance());
    }

    public void reset(Instance start) {
        past.clear();
        future.clear();
        tool.set(Tool.SELECT);
        show(start);
    }

    /** One step that can be undone. */
    public void change(Instance next) {
        if (!next.equals(instance())) {
            past.push(instance());
            future.clear();
            instance.set(next);
        }
    }

    /** More of the latest step, such as a drag that goes on. */
    public void amend(Instance next) {
        instance.set(next);
    }

    public boolean canUndo() {
        return !past.isEmpty();
    }

    public boolean canRedo() {
        return !future.isEmpty();
    }

    public void undo() {
        move(past, future);
    }

    public void redo() {
        move(future, past);
    }

    private void move(Deque<Instance> from, Deque<Instance> to) {
        if (!from.isEmpty()) {
            to.push(instance());
            show(from.pop());
        }
    }

    private void show(Instance version) {
        selected.set(Optional.empty());
        instance.set(version);
    }

    /** What a click on the editor's map does. */
    public enum Tool {
        SELECT,
        ADD_VERTEX,
        ADD_EDGE,
        DELETE
    }
}
