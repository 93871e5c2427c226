package deadhead.ui.view;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.lesson.LessonFiles;
import deadhead.trace.Milestone;
import deadhead.trace.Settings;
import deadhead.trace.state.Selection;
import deadhead.ui.model.Detail;
import deadhead.walkthrough.frames.Walkthrough;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.scene.Node;
import javafx.stage.Stage;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Every part of the window shows the run that the title names. */
@Tag("display")
class NamedRunTest extends WindowFixture {
    @Test
    void theTimelineCatchesUpAfterALesson() throws TimeoutException {
        runUntil(Milestone.SOLVED);
        String bound = "" + state().best().cost();
        assertThat(wordsIn("#timeline")).contains(bound);

        onFx(() -> controller.lessons.start(LessonFiles.bundled().get(0)));
        settle();
        click("#lesson-close");
        assertThat(title()).startsWith("five-streets");
        assertThat(wordsIn("#timeline")).doesNotContain(bound);
    }

    @Test
    void aRunThatEndsOnABoundShowsItsRoutesAndItsProofStaysWithTheInstance() throws TimeoutException {
        open("false-bottom");
        runUntil(Milestone.END);
        assertThat(text("#explanation-title")).endsWith("is a lower bound, not a solution");
        assertThat(fromFx(() -> model.scene().routes()))
                .isEqualTo(state().best().routes());
        clickIn(
                "#tree",
                new Selection.OfNode(state().boundingNode().orElseThrow().id()));
        assertThat(wordsIn("#map")).contains("odd degree");

        onFx(controller.userSettings::prove);
        onFx(controller.playback::runToEnd);
        settle();
        assertThat(text("#departures")).isEqualTo("Exact preset");
        open("hard-choices");
        assertThat(state().settings()).isEqualTo(Settings.textbook());
        assertThat(hasBanner()).isFalse();
    }

    @Test
    void theEditorNamesItsOwnInstanceAndNoRunsSettings() throws TimeoutException {
        open("long-queue");
        onFx(() -> controller.userSettings.apply(Settings.exact()));
        assertThat(hasBanner()).isTrue();
        onFx(controller.editor::blank);
        settle();
        assertThat(title()).doesNotContain("long-queue").contains("(editing)");
        assertThat(hasBanner()).isFalse();
    }

    @Test
    void theTreeStaysInFrontDuringALongStep() throws TimeoutException {
        open("old-town");
        List<Detail.Pane> panes = new ArrayList<>();
        onFx(() -> model.detail
                .shownProperty()
                .addListener(changed -> panes.add(model.detail.shown().pane())));
        runUntil(Milestone.BRANCHING);
        assertThat(panes).containsOnly(Detail.Pane.TREE);
    }

    @Test
    void theLabellingRunsInTheBackgroundAndItsTourSaysWhereItEnds() throws TimeoutException {
        runUntil(Milestone.ITERATION);
        Walkthrough pricing = fromFx(() -> model.detail.shown().walkthrough());
        assertThat(pricing.isComplete()).isFalse();
        onFx(() -> {
            controller.playback.turnFrames(1);
            assertThat(model.messages.jobs).hasSize(1);
        });
        settle();
        assertThat(text("#explanation-title")).isEqualTo("Pricing grows routes as labels");

        onFx(() -> model.goToFrame(pricing.mainFrames() - 1));
        assertThat(text("#explanation-text")).contains("That ends the tour");
        assertThat(text("#frame-next")).isEqualTo("One by one");
        click("#frame-next");
        assertThat(text("#frame")).startsWith("1 / ");
    }

    private void runUntil(Milestone milestone) throws TimeoutException {
        onFx(() -> controller.playback.runUntil(milestone));
        settle();
    }

    private String title() {
        return fromFx(() -> ((Stage) robot.targetWindow()).getTitle());
    }

    private boolean hasBanner() {
        Node text = robot.lookup("#departures").query();
        return fromFx(() -> text.getParent().isVisible());
    }
}
