package deadhead.ui.view;

import deadhead.ui.controller.Dialogs;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Asks the user through dialogs that belong to the main window. */
public final class WindowDialogs implements Dialogs {
    private final Stage owner;
    private @Nullable File folder;

    public WindowDialogs(Stage owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> fileToOpen(String title) {
        return remember(chooser(title).showOpenDialog(owner));
    }

    private FileChooser chooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(folder != null && folder.isDirectory() ? folder : null);
        return chooser;
    }

    private Optional<Path> remember(@Nullable File chosen) {
        folder = chosen == null ? folder : chosen.getParentFile();
        return Optional.ofNullable(chosen).map(File::toPath);
    }
}
