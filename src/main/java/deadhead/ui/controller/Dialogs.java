package deadhead.ui.controller;

import java.nio.file.Path;
import java.util.Optional;

/** The questions that controllers ask the user. An empty answer means that the user cancelled. */
public interface Dialogs {
    Optional<Path> fileToOpen(String title);
}
