package deadhead.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Calls the handler as Glass does on macOS. */
class OpenFileEventsTest {
    private static final Path FIRST = Path.of("first.dhrun").toAbsolutePath();
    private static final Path SECOND = Path.of("second.dhrun").toAbsolutePath();

    private final List<Object> happened = new ArrayList<>();
    private final OpenFileEvents events = new OpenFileEvents(
            new Application.EventHandler() {
                @Override
                public void handleQuitAction(Application glass, long time) {
                    happened.add("quit");
                }

                @Override
                public boolean handleThemeChanged(String theme) {
                    return happened.add(theme);
                }
            },
            List.of("-cp", "deadhead.jar", "deadhead.Main", "given.dat"));

    private void send(Object... files) {
        events.handleOpenFilesAction(
                null, 0, List.of(files).stream().map(String::valueOf).toArray(String[]::new));
    }

    @Test
    void aFileWaitsForTheWindowAndLaterOnesOpenAtOnce() {
        send(FIRST);
        events.openWith(happened::add);
        assertThat(happened).containsExactly(FIRST);

        send(FIRST, SECOND);
        assertThat(happened).containsExactly(FIRST, SECOND);
    }

    @Test
    void theLaunchsOwnArgumentsAreIgnoredOnce() {
        Path given = Path.of("given.dat").toAbsolutePath();
        send("deadhead.Main");
        events.openWith(happened::add);
        send("given.dat");
        assertThat(happened).isEmpty();

        send(given);
        assertThat(happened).containsExactly(given);
    }

    @Test
    void javaFxStillHearsQuitAndTheTheme() {
        events.handleQuitAction(null, 0);
        events.handleThemeChanged("dark");

        assertThat(happened).containsExactly("quit", "dark");
    }
}
