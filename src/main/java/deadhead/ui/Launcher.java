package deadhead.ui;

import com.sun.jna.NativeLibrary;
import deadhead.io.loading.Overrides;
import deadhead.model.Units;
import deadhead.trace.Settings;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** Opens the window, or says why it cannot. This class loads no JavaFX until a window is known to be possible. */
public final class Launcher {
    /** Held, because the logging system forgets a logger and its level when nothing else refers to it. */
    private static final Logger JAVAFX = Logger.getLogger("javafx");

    private static Request request = new Request(null, Overrides.NONE, units -> Settings.textbook());

    private Launcher() {}

    /** Returns when the window has closed; or at once, with a sentence, when there can be none. */
    public static Optional<String> open(Request wanted) {
        WarmUp.firstScreen();
        Optional<String> obstacle = obstacle();
        if (obstacle.isPresent()) {
            return obstacle;
        }
        request = wanted;
        // JavaFX warns about running from the class path, which one jar must do.
        JAVAFX.setLevel(Level.SEVERE);
        skipUnsafeWarning();
        try {
            if (com.sun.jna.Platform.isMac()) {
                listenForFiles();
            }
            Application.launch(DeadheadApp.class);
            return Optional.empty();
        } catch (RuntimeException e) {
            if (DeadheadApp.hasStarted()) {
                throw e;
            }
            return Optional.of("Deadhead cannot open a window on this display (" + e.getMessage() + ").");
        }
    }

    static Request request() {
        return request;
    }

    /** Starts JavaFX ahead of the launch, since Glass keeps only the first event that comes before there is a handler. */
    private static void listenForFiles() {
        List<String> arguments =
                ProcessHandle.current().info().arguments().map(List::of).orElse(List.of());
        Platform.startup(() -> OpenFileEvents.listen(arguments));
    }

    /**
     * JavaFX 21, the last for Java 17, draws through sun.misc.Unsafe, of which Java 24 and later warn once. Users can do
     * nothing about it, and a jar's manifest cannot set the option that allows it.
     */
    private static void skipUnsafeWarning() {
        try {
            Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
            warned.setAccessible(true);
            warned.setBoolean(null, true);
        } catch (ReflectiveOperationException | InaccessibleObjectException e) {
            JAVAFX.log(Level.FINE, "This Java has no such warning, or keeps it", e);
        }
    }

    private static Optional<String> obstacle() {
        if (!com.sun.jna.Platform.isLinux()) {
            return Optional.empty();
        }
        if (Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isBlank()) {
            return Optional.of("Deadhead cannot open its window, because there is no display.");
        }
        try {
            NativeLibrary.getInstance("libgtk-3.so.0");
            return Optional.empty();
        } catch (UnsatisfiedLinkError e) {
            return Optional.of(
                    "Deadhead cannot open its window, because GTK 3 is not installed (on Debian and Ubuntu, the package libgtk-3-0).");
        }
    }

    /** What the command line asks of the window. The settings depend on the units of the file's costs. */
    public record Request(@Nullable Path file, Overrides overrides, Function<Units, Settings> settings) {}
}
