package deadhead.ui.model;

import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.concurrent.Task;

/** What the window has to tell the user, beside the run. */
public final class Messages {
    public final ObjectProperty<Notice> notice = new SimpleObjectProperty<>(Notice.NONE);
    /** Long work other than solving. */
    public final ObservableList<Task<?>> jobs = FXCollections.observableArrayList();

    public void tell(String text) {
        notice.set(new Notice(text, false));
    }

    public void error(String text) {
        notice.set(new Notice(text, true));
    }

    public void clear() {
        notice.set(Notice.NONE);
    }
}
