package deadhead.ui.view;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.figure.map.Layer;
import deadhead.lesson.RecordedLessonFiles;
import deadhead.question.TeachingPoint;
import deadhead.trace.state.Selection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.CheckBox;
import org.junit.jupiter.api.Test;

class RecorderTest extends WindowFixture {
    @Test
    void aLessonIsRecordedReorderedSavedAndPlayedWithNoSolver() throws Exception {
        click("#learn-menu", "#record-item", "#step", "#step", "#layer-routes", "#add-page");
        int root = state().position();
        robot.write("**Root**");
        click("#question-kind", "#own-question-item");
        robot.write("Two?\t2");
        click("#step", "#layer-routes");
        onFx(() -> model.select(new Selection.OfEdge(3)));
        click("#add-page");
        int branched = state().position();
        robot.write("Branch");
        click("#page-up");
        assertThat(clipped()).noneMatch(fault -> fault.startsWith("cut off"));
        dialogs.file = folder.resolve("mine.dhlesson");
        click("#save-lesson", "#close-recorder");
        assertThat(dialogs.asked).isEmpty();

        open("five-streets");
        onFx(() -> controller.opener.open(dialogs.file));
        settle();
        assertThat(text("#lesson-text")).isEqualTo("Branch");
        assertThat(state().position()).isEqualTo(branched);
        assertThat(fromFx(() -> model.focus().selection())).isEqualTo(new Selection.OfEdge(3));
        click("#lesson-next");
        assertThat(text("#lesson-text")).isEqualTo("Root");
        assertThat(state().position()).isEqualTo(root);
        assertThat(fromFx(() -> Set.copyOf(model.appearance.layers))).contains(Layer.ROUTES);
        onFx(() -> controller.lessons.answer("2"));
        settle();
        assertThat(text("#verdict")).isEqualTo("Right: 2.");
    }

    @Test
    void aPreviewEndsBackAtItsPage() throws Exception {
        onFx(controller.recorder::begin);
        settle();
        click("#step", "#step", "#add-page");
        int position = state().position();
        robot.write("Here");

        click("#preview-lesson");
        assertThat(text("#lesson-text")).isEqualTo("Here");
        click("#lesson-next");

        assertThat(text("#page-preview")).isEqualTo("Here");
        assertThat(state().position()).isEqualTo(position);
    }

    @Test
    void unsavedPagesAreAskedAboutAndHaveASpareCopy() throws Exception {
        Path spare = folder.resolve("user/unsaved.dhlesson");
        onFx(controller.recorder::begin);
        settle();
        click("#add-page");
        robot.write("Mine");

        click("#close-recorder", "#remove-page");
        assertThat(dialogs.asked).hasSize(2);
        waitUntil(() -> Files.exists(spare)
                && RecordedLessonFiles.read(spare).pages().get(0).text().equals("Mine"));

        Path copy = Files.copy(spare, folder.resolve("copy"));
        dialogs.saveFirst = false;
        click("#close-recorder");
        assertThat(spare).doesNotExist();

        Files.copy(copy, spare);
        onFx(controller.recorder::begin);
        settle();
        assertThat(text("#page-preview")).isEqualTo("Mine");
        assertThat(text("#notice")).contains("left unsaved");
    }

    @Test
    void aFoundTownOpensInAComparisonWhoseSidesShowANodeAndTakeAnySettings() throws Exception {
        onFx(() -> controller.finder.find(TeachingPoint.STRONG_BRANCHING, 2008));
        settle();
        waitForBoth();
        assertThat(text("#notice")).contains("Seed 2008");
        List<String> effort = wordsIn("#effort");
        assertThat(effort)
                .contains("Probes", "LPs solved", "Pricings", "Labels")
                .doesNotContain("–");

        clickIn("#tree-1", new Selection.OfNode(2));
        assertThat(wordsIn("#map-1")).anyMatch(words -> words.startsWith("Node 2"));
        assertThat(wordsIn("#map-0")).anyMatch(words -> words.startsWith("The root"));

        click("#side-settings-1");
        onFx(() ->
                robot.lookup("#setting-stopping-rule").queryAs(CheckBox.class).setSelected(false));
        click("#apply-settings");
        waitForBoth();
        assertThat(fromFx(() -> model.learning.compared.stream()
                        .map(side -> side.session().settings().search().stoppingRule())
                        .toList()))
                .containsExactly(true, false);

        dialogs.file = folder.resolve("pair.svg");
        click("#file-menu", "#export-menu", "#export-comparison-item");
        assertThat(dialogs.file)
                .content(StandardCharsets.UTF_8)
                .contains("strong branching", "own settings", "Probes", "The root");
    }

    private void waitForBoth() throws TimeoutException {
        waitUntil(() -> model.learning.compared.stream()
                .noneMatch(side -> side.session().isBusy()));
        settle();
    }
}
