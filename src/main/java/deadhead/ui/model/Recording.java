package deadhead.ui.model;

import deadhead.lesson.RecordedLesson;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The lesson that the teacher is making. */
public final class Recording {
    public final ObjectProperty<Optional<RecordedLesson>> lesson = new SimpleObjectProperty<>(Optional.empty());

    /** The index of the page that is being edited; −1 while there is none. */
    public final IntegerProperty page = new SimpleIntegerProperty(-1);

    public final BooleanProperty unsaved = new SimpleBooleanProperty();

    public Optional<RecordedLesson.Page> currentPage() {
        return lesson.get()
                .filter(open -> page.get() >= 0 && page.get() < open.pages().size())
                .map(open -> open.pages().get(page.get()));
    }
}
