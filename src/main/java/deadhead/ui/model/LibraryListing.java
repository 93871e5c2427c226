package deadhead.ui.model;

import java.nio.file.Path;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** What the library lists besides our own instances. */
public final class LibraryListing {
    public final ObservableList<Path> recent = FXCollections.observableArrayList();

    /** The files of the folder being browsed, and a line on that folder. */
    public final ObservableList<Item> folder = FXCollections.observableArrayList();

    public final StringProperty folderTitle = new SimpleStringProperty("");

    /** Whether the classic instances are on this computer. */
    public final BooleanProperty hasClassics = new SimpleBooleanProperty();

    /** A file, and a line on what it holds. */
    public record Item(Path file, String summary) {}
}
