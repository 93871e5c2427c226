package deadhead.ui;

import deadhead.io.loading.Overrides;
import deadhead.lab.Lab;
import deadhead.model.Instance;
import deadhead.model.Units;
import deadhead.trace.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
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

    private static final String WITHOUT_A_WINDOW = " To solve without a window, run: java -jar deadhead.jar solve FILE";

    private static Request request = new Request(null, null, Overrides.NONE, units -> Settings.textbook(), false, null);

    private Launcher() {}

    /** Returns when the window has closed; or at once, with a sentence, when there can be none. */
    public static Optional<String> open(Request wanted) {
        WarmUp.firstScreen();
        Optional<String> obstacle = prepare();
        if (obstacle.isPresent()) {
            return obstacle;
        }
        request = wanted;
        // JavaFX warns about running from the class path, which one jar must do.
        JAVAFX.setLevel(Level.SEVERE);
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
            return Optional.of(
                    "Deadhead cannot open a window on this display (" + e.getMessage() + ")." + WITHOUT_A_WINDOW);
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

    /** Installs JavaFX, and says what stands in the window's way. It suggests solve only where HiGHS would work. */
    private static Optional<String> prepare() {
        String system = System.getProperty("os.name");
        String processor = System.getProperty("os.arch");
        Optional<JavaFxBuild> build = JavaFxBuild.of(system, processor);
        if (build.isEmpty()) {
            return Optional.of(
                    "Deadhead cannot open its window on %s with a Java for %s, because it has JavaFX only for Windows on x86-64, and for macOS and Linux on x86-64 and arm64."
                            .formatted(system, processor));
        }
        try {
            return Obstacles.first(build.get().install())
                    .map(reason -> "Deadhead cannot open its window, because " + reason + "." + WITHOUT_A_WINDOW);
        } catch (IOException e) {
            return Optional.of(
                    "Deadhead cannot open its window, because it can unpack JavaFX neither to the cache folder nor to the temporary one (%s)."
                            .formatted(e.getMessage()));
        }
    }

    /**
     * What the command line or the Java API asks of the window. The settings depend on the units of the file's costs.
     *
     * @param example an instance to start on, in place of the first
     * @param lab parts for its runs to use
     */
    public record Request(
            @Nullable Instance example,
            @Nullable Path file,
            Overrides overrides,
            Function<Units, Settings> settings,
            boolean presetIsGiven,
            @Nullable Lab lab) {}
}
