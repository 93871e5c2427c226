package deadhead.ui;

import com.sun.glass.ui.Application;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Receives the files that macOS hands over as events, such as one that was double-clicked. JavaFX has no public API for
 * them, so this extends the handler of Glass, its window layer. java.awt.Desktop would get the first file only if AWT
 * started before JavaFX, and AWT would then handle Quit. Use it on the JavaFX thread only.
 */
final class OpenFileEvents extends Application.EventHandler {
    private final Application.EventHandler replaced;

    /** macOS also reports the process's own arguments as files, once: the main class, an option's value, our FILE. */
    private final List<File> launchArguments = new ArrayList<>();

    private @Nullable Consumer<Path> opener;
    private @Nullable Path waiting;

    OpenFileEvents(Application.EventHandler replaced, List<String> arguments) {
        this.replaced = replaced;
        arguments.forEach(argument -> launchArguments.add(new File(argument).getAbsoluteFile()));
    }

    /** Glass at once repeats to a new handler the event that started the app, if that has come already. */
    static void listen(List<String> launchArguments) {
        Application glass = Application.GetApplication();
        glass.setEventHandler(new OpenFileEvents(glass.getEventHandler(), launchArguments));
    }

    /** Does nothing unless {@link #listen} was called. */
    static void deliverTo(Consumer<Path> opener) {
        if (Application.GetApplication().getEventHandler() instanceof OpenFileEvents events) {
            events.openWith(opener);
        }
    }

    /** Passes on the file that came before the window was ready, and all later ones. */
    void openWith(Consumer<Path> opener) {
        this.opener = opener;
        deliver();
    }

    /** The window shows one file, so of several it gets the last. */
    @Override
    public void handleOpenFilesAction(Application glass, long time, String[] names) {
        for (String name : names) {
            File file = new File(name).getAbsoluteFile();
            if (!launchArguments.remove(file)) {
                waiting = file.toPath();
            }
        }
        deliver();
    }

    /** This and the next are the only events that JavaFX's own handler acts on. */
    @Override
    public void handleQuitAction(Application glass, long time) {
        replaced.handleQuitAction(glass, time);
    }

    @Override
    public boolean handleThemeChanged(String theme) {
        return replaced.handleThemeChanged(theme);
    }

    private void deliver() {
        Path file = waiting;
        if (opener != null && file != null) {
            waiting = null;
            opener.accept(file);
        }
    }
}
