package deadhead.ui.view;

import deadhead.ui.controller.Dialogs;
import java.nio.file.Path;
import java.util.Optional;

/** Answers the controllers' questions as a test has arranged. */
final class ScriptedDialogs implements Dialogs {
    volatile Path file;

    @Override
    public Optional<Path> fileToOpen(String title) {
        return Optional.ofNullable(file);
    }
}
