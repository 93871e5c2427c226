package deadhead.ui.view;

import deadhead.explain.Notation;
import deadhead.homework.Assignment;
import deadhead.io.loading.Overrides;
import deadhead.io.text.Folders;
import deadhead.model.Instance;
import deadhead.question.Topic;
import deadhead.ui.controller.Dialogs;
import deadhead.ui.controller.ImportRequest;
import deadhead.ui.model.Appearance;
import deadhead.ui.view.forms.ImportDialog;
import deadhead.ui.view.forms.TopicDialogs;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.TextInputDialog;
import javafx.scene.input.InputEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Asks the user through dialogs that belong to the main window. */
public final class WindowDialogs implements Dialogs {
    private final Stage owner;
    private final Appearance appearance;

    /** A window manager refuses to maximise the window until it has heard that the dialog is gone. */
    private final PauseTransition maximizing = new PauseTransition(Duration.millis(250));

    private @Nullable File folder;

    public WindowDialogs(Stage owner, Appearance appearance) {
        this.appearance = appearance;
        this.owner = owner;
        maximizing.setOnFinished(event -> owner.setMaximized(true));
    }

    @Override
    public Optional<Path> fileToOpen(String title) {
        return remember(stayingMaximized(() -> chooser(title).showOpenDialog(owner)));
    }

    @Override
    public Optional<Path> fileToSave(String title, String name, List<String> extensions) {
        FileChooser chooser = chooser(title);
        chooser.setInitialFileName(name.replaceAll("[^\\p{L}\\p{N}._-]+", "-") + "." + extensions.get(0));
        extensions.forEach(extension ->
                chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("." + extension, "*." + extension)));
        Optional<Path> chosen = remember(stayingMaximized(() -> chooser.showSaveDialog(owner)));
        if (chosen.isEmpty() || !Folders.extension(chosen.get()).isEmpty()) {
            return chosen;
        }
        // The chooser has not asked about replacing the file of the completed name.
        Path completed = Path.of(chosen.get() + "."
                + extensions.get(
                        Math.max(0, chooser.getExtensionFilters().indexOf(chooser.getSelectedExtensionFilter()))));
        boolean free = !Files.exists(completed)
                || ask(new Alert(Alert.AlertType.CONFIRMATION, "Replace " + Folders.name(completed) + "?"), title)
                        .equals(Optional.of(ButtonType.OK));
        return free ? Optional.of(completed) : Optional.empty();
    }

    @Override
    public Optional<Boolean> saveFirst(String name) {
        return askToSave("Unsaved edits", "Your edits to " + name + " are not saved.");
    }

    @Override
    public Optional<Boolean> saveRunFirst(String name, int choices) {
        return askToSave(
                "Unsaved run",
                "This run of %s holds %s of your own, and is not saved."
                        .formatted(name, Notation.count(choices, "choice")));
    }

    private Optional<Boolean> askToSave(String title, String question) {
        ButtonType save = new ButtonType("Save…", ButtonBar.ButtonData.YES);
        ButtonType discard = new ButtonType("Discard", ButtonBar.ButtonData.NO);
        return ask(new Alert(Alert.AlertType.CONFIRMATION, question, save, discard, ButtonType.CANCEL), title)
                .filter(answer -> !answer.equals(ButtonType.CANCEL))
                .map(save::equals);
    }

    @Override
    public Optional<String> text(String title, String question) {
        TextInputDialog dialog = new TextInputDialog();
        dialog.setContentText(question);
        return ask(dialog, title);
    }

    @Override
    public Optional<Path> folder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        return Optional.ofNullable(stayingMaximized(() -> chooser.showDialog(owner)))
                .map(File::toPath);
    }

    @Override
    public Optional<Overrides> complete(ImportRequest request) {
        return ask(new ImportDialog(request, appearance), "Import " + Folders.name(request.file()));
    }

    @Override
    public Optional<Set<Topic>> topics(Set<Topic> last) {
        return ask(TopicDialogs.practice(last), "Practise");
    }

    @Override
    public Optional<Assignment> homework(Instance open) {
        return ask(TopicDialogs.homework(open), "Homework");
    }

    @Override
    public boolean mayReplace(String question) {
        return confirm(question, "Replace");
    }

    @Override
    public boolean mayRemove(String question) {
        return confirm(question, "Remove");
    }

    private boolean confirm(String question, String action) {
        ButtonType yes = new ButtonType(action, ButtonBar.ButtonData.OTHER);
        return ask(new Alert(Alert.AlertType.CONFIRMATION, question, yes, ButtonType.CANCEL), action)
                .equals(Optional.of(yes));
    }

    private <T> Optional<T> ask(Dialog<T> dialog, String title) {
        dialog.initOwner(owner);
        dialog.initModality(Modality.NONE);
        dialog.setTitle(title);
        dialog.setHeaderText(null);
        dialog.getDialogPane().setStyle(owner.getScene().getRoot().getStyle());
        // Under some Linux window managers, JavaFX opens a dialog as a tiny box (JDK-8198761, JDK-8316423).
        dialog.setResizable(true);
        DialogPane pane = dialog.getDialogPane();
        pane.applyCss();
        Stage window = (Stage) pane.getScene().getWindow();
        // That minimum includes the frame and the title bar, whose sizes are not known yet.
        window.setMinWidth(pane.prefWidth(-1) + 12);
        window.setMinHeight(pane.prefHeight(pane.prefWidth(-1)) + 40);
        window.addEventHandler(
                WindowEvent.WINDOW_SHOWN,
                shown -> Platform.runLater(() -> {
                    window.sizeToScene();
                    window.setX(owner.getX() + (owner.getWidth() - window.getMinWidth()) / 2);
                    window.setY(owner.getY() + Math.max(0, owner.getHeight() - window.getMinHeight()) / 3);
                }));
        // A modal dialog takes its owner out of the maximised state on Linux, so the owner ignores the user instead.
        EventHandler<Event> ignoring = event -> {
            event.consume();
            if (event.getEventType() == MouseEvent.MOUSE_PRESSED) {
                window.requestFocus();
            }
        };
        owner.addEventFilter(InputEvent.ANY, ignoring);
        owner.addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, ignoring);
        try {
            return dialog.showAndWait();
        } finally {
            owner.removeEventFilter(InputEvent.ANY, ignoring);
            owner.removeEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, ignoring);
        }
    }

    /** Some Linux window managers take a window out of its maximised state while it has one of the system's dialogs. */
    private <T> T stayingMaximized(Supplier<T> dialog) {
        boolean maximized = owner.isMaximized() || maximizing.getStatus() == Animation.Status.RUNNING;
        maximizing.stop();
        T answer = dialog.get();
        if (maximized) {
            maximizing.playFromStart();
        }
        return answer;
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
