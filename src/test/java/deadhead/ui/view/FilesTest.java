package deadhead.ui.view;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.io.runs.RunFiles;
import deadhead.io.runs.SavedRun;
import deadhead.model.Instance;
import deadhead.testing.Runs;
import deadhead.trace.Settings;
import deadhead.trace.state.Run;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import deadhead.ui.view.common.FigureView;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class FilesTest extends WindowFixture {
    private void openFile(Path file) throws TimeoutException {
        onFx(() -> controller.opener.open(file));
        settle();
    }

    private void fire(String menuItem, String file) throws TimeoutException {
        dialogs.file = folder.resolve(file);
        MenuBar bar = robot.lookup(".menu-bar").query();
        onFx(() -> bar.getMenus().get(0).getItems().stream()
                .flatMap(item -> item instanceof Menu menu ? menu.getItems().stream() : Stream.of(item))
                .filter(item -> (menuItem + "-item").equals(item.getId()))
                .findFirst()
                .orElseThrow()
                .fire());
        settle();
    }

    @Test
    void aRunSavedHalfWayReopensThereAndThenGoesOnToTheSameEnd() throws TimeoutException {
        press(KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.RIGHT);
        SearchState saved = state();
        fire("save", "half.dhrun");
        open("five-streets");

        openFile(dialogs.file);
        assertThat(state()).isEqualTo(saved);
        press(KeyCode.HOME, KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.RIGHT);
        assertThat(state()).isEqualTo(saved);

        press(KeyCode.END);
        assertThat(Runs.story(state())).isEqualTo(Runs.story(Runs.solve(saved.instance(), saved.settings())));
        assertThat(fromFx(() -> List.copyOf(model.library.recent))).containsExactly(dialogs.file);
    }

    @Test
    void aRunThatTheSolverWouldNotRepeatReplaysAllTheSame() throws Exception {
        SearchState other = Runs.solve(state().instance(), Settings.exact());
        Path file = folder.resolve("other.dhrun");
        RunFiles.write(
                new SavedRun(
                        new Run(other.instance(), Settings.textbook(), null, List.of(), other.events()),
                        fromFx(model::positions)),
                file);

        openFile(file);
        press(KeyCode.END);

        assertThat(state().events()).isEqualTo(other.events());
    }

    @Test
    void theImportDialogAsksForWhatIsMissingUntilItFits() throws Exception {
        Path file = Files.writeString(folder.resolve("lanes.csv"), "from;to;length\nMill;Église;2,5\nÉglise;Park;4\n");
        onFx(() -> controller.opener.open(file));
        for (String capacity : List.of("3", "6,5")) {
            waitUntil(() -> model.messages.jobs.isEmpty()
                    && robot.lookup("#import-capacity").tryQuery().isPresent());
            assertThat(fromFx(
                            () -> robot.lookup((Label label) -> label.getText().contains("more than the capacity 3"))
                                    .tryQuery()
                                    .isPresent()))
                    .isEqualTo(capacity.equals("6,5"));
            TextField field = robot.lookup("#import-capacity").query();
            onFx(() -> field.setText(capacity));
            clickIn("#import-map", new Selection.OfVertex(2));
            click("Import");
        }

        assertThat(state().instance())
                .extracting(instance -> instance.vertexName(instance.depot()), Instance::capacity)
                .containsExactly("Park", 65L);
    }

    @Test
    void exportsAreThePictureOnScreen() throws Exception {
        press(KeyCode.RIGHT, KeyCode.RIGHT);
        FigureView map = robot.lookup("#map").query();

        fire("export-map", "map.svg");
        assertThat(dialogs.file)
                .content(StandardCharsets.UTF_8)
                .contains(wordsIn("#map").stream()
                        .map(words -> ">" + words + "</text>")
                        .toList());

        fire("export-map", "map.png");
        assertThat(ImageIO.read(dialogs.file.toFile()).getWidth()).isEqualTo((int) (2.5 * map.getWidth()));

        fire("export-table", "edges.csv");
        assertThat(Files.readAllLines(dialogs.file))
                .hasSize(1 + state().instance().edges().size());

        fire("copy-tree", "unused");
        assertThat(fromFx(() -> Clipboard.getSystemClipboard().hasImage())).isTrue();
    }

    @Test
    void aCheckedSolutionStartsARunAndAWrongOneSaysWhy() throws Exception {
        open("five-streets");
        openFile(Files.writeString(folder.resolve("wrong.txt"), "s 0,(1,2),(2,4),0\nq 12"));
        assertThat(text("#notice")).startsWith("wrong.txt does not solve five-streets. Edge 1–4 is never served.");

        openFile(Files.writeString(folder.resolve("poor.txt"), "s 0,(1,2),(2,4),0,0,(2,3),(3,4),0,0,(1,4),0\nq 32"));

        assertThat(text("#best-routes")).isEqualTo("32");
    }

    @Test
    void theLibraryOpensOurInstancesAndListsAFolder() throws TimeoutException {
        click("#file-menu", "#library-item", "#library-five-streets");
        assertThat(state().instance().name()).isEqualTo("five-streets");

        dialogs.file = Path.of("instances");
        click("#file-menu", "#library-item", "#classic-sets-and-folders-page", "#browse-folder", "far-bank.dat");

        assertThat(state().instance().name()).isEqualTo("far-bank");
    }

    @Test
    void keysPressedWhileAFileOpensAreForThatFile() throws Exception {
        press(KeyCode.RIGHT, KeyCode.RIGHT);
        SearchState twoSteps = state();
        press(KeyCode.HOME);
        fire("save", "start.dhrun");
        open("five-streets");
        Node step = robot.lookup("#step").query();

        for (Path file : List.of(folder.resolve("missing.dhrun"), dialogs.file)) {
            assertThat(state().position()).isZero();
            // A job cannot end while the JavaFX thread is busy here.
            onFx(() -> {
                controller.opener.open(file);
                for (int times = 0; times < 2; times++) {
                    step.fireEvent(
                            new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.RIGHT, false, false, false, false));
                }
            });
            settle();
        }

        assertThat(state()).isEqualTo(twoSteps);
    }
}
