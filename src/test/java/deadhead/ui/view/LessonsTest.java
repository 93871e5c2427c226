package deadhead.ui.view;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.figure.map.Layer;
import deadhead.lesson.LessonFiles;
import deadhead.question.Key;
import deadhead.question.Topic;
import deadhead.trace.Settings;
import deadhead.ui.model.Detail;
import deadhead.ui.model.LessonPage;
import deadhead.ui.model.Mode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LessonsTest extends WindowFixture {
    static IntStream lessons() {
        return IntStream.range(0, LessonFiles.bundled().size());
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void everyLessonPlaysToItsEndFitsTheProjectorAndGivesNoAnswerAway(int number) throws TimeoutException {
        onFx(() -> controller.lessons.start(LessonFiles.bundled().get(number)));
        int pages = page().count();
        int questions = 0;
        List<String> clipped = new ArrayList<>();
        for (int turned = 1; turned <= pages; turned++) {
            LessonPage asked = page();
            assertThat(asked.number()).isEqualTo(turned);
            assertThat(asked.text() + asked.question()).doesNotContainPattern("\\{[a-z]");
            clipped.addAll(clipped("page " + turned));
            if (asked.stage() == LessonPage.Stage.ASKING) {
                questions++;

                String onScreen = String.join(
                        " ",
                        asked.text(),
                        asked.question(),
                        fromFx(() -> String.join(" ", model.explanation().arithmetic())),
                        text("#lower-bound"),
                        text("#best-routes"));
                onFx(() -> controller.lessons.answer("-1"));
                String truth = page().verdict().replaceFirst(".*; it is: (.*)\\.", "$1");

                assertThat(page().right()).isFalse();
                if (asked.options().isEmpty()) {
                    // Edges and sets are named by numbers too, and those are no answers.
                    assertThat(onScreen.replaceAll("\\d+[–→]\\d+|\\{[^}]*}|\\d \\(\\d\\)|(?i)node \\d+", "")
                                    .split("[^\\d.−]+|\\.(?!\\d)"))
                            .as(asked.question())
                            .doesNotContain(truth);
                } else {
                    assertThat(asked.options()).contains(truth);
                }
                clipped.addAll(clipped("answer " + turned));
                if (questions == 2) {
                    answerAgain(truth);
                }
            }
            if (fromFx(() -> model.mode.get() == Mode.QUESTION)) {
                Key key = fromFx(() ->
                        model.learning.question.get().orElseThrow().question().key());
                onFx(() -> controller.examiner.answer(key.answer()));
                assertThat(text("#verdict")).startsWith("Right");
                clipped.addAll(clipped("answer " + turned));
                press(KeyCode.PAGE_DOWN);
            } else {
                onFx(controller.lessons::next);
            }
        }
        assertThat(clipped).isEmpty();
        assertThat(2 * questions).isGreaterThan(pages);
        assertThat(fromFx(() -> model.learning.lesson.get())).isEmpty();
        assertThat(fromFx(() -> model.messages.notice.get().error())).isFalse();
        assertThat(state().settings()).isEqualTo(Settings.textbook());
    }

    @Test
    void aLessonIsTakenByMouseBesideTheInspector() throws TimeoutException {
        click("#learn-menu", "#lessons-menu", "#lesson-1-item");
        page();
        robot.write("2");
        click("#check-answer");
        assertThat(text("#verdict")).isEqualTo("Right: 2.");
        click("#lesson-next");

        assertThat(page().number()).isEqualTo(2);
        assertThat(robot.lookup("#inspector").tryQuery()).isPresent();
    }

    @Test
    void oneVoiceSpeaksAtATimeAndTheGlossaryLeavesTheLessonFree() throws TimeoutException {
        onFx(() -> controller.lessons.start(LessonFiles.bundled().get(0)));
        String first = page().text();
        press(KeyCode.F1);
        assertThat(robot.lookup("#explanation-text").tryQuery()).isEmpty();

        assertThat(bounds(".drawer").getMaxY())
                .isLessThanOrEqualTo(bounds("#lesson").getMinY() + 1);

        press(KeyCode.ESCAPE);
        click("#step");
        assertThat(robot.lookup("#explanation-text").tryQuery()).isPresent();
        assertThat(robot.lookup("#lesson-text").tryQuery()).isEmpty();

        click("#lesson-resume");
        assertThat(page().text()).isEqualTo(first);
        assertThat(state().position()).isZero();
    }

    @Test
    void theGlossaryLeavesAQuestionAndItsButtonsFree() throws TimeoutException {
        onFx(() -> controller.practice.start(Set.of(Topic.CUTS), 3));
        settle();
        press(KeyCode.F1);

        assertThat(bounds(".drawer").getMinY())
                .isGreaterThan(bounds("#question-next").getMaxY());
        assertThat(bounds(".drawer").getMaxY())
                .isLessThanOrEqualTo(bounds(".answer-box").getMinY());
    }

    @Test
    void aPresentationHasKeysForTheStepSizeTheLayersAndTheTree() throws TimeoutException {
        onFx(() -> controller.userSettings.apply(Settings.textbook().with(draft -> draft.ng = 3)));
        onFx(() -> model.appearance.presenting.set(true));
        for (KeyCode key :
                List.of(KeyCode.DIGIT3, KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.T, KeyCode.R, KeyCode.Z)) {
            press(key);
        }

        assertThat(text("#step-size")).isEqualTo("by iteration");
        assertThat(fromFx(() -> model.detail.shown().pane())).isEqualTo(Detail.Pane.TREE);
        assertThat(fromFx(() -> Set.copyOf(model.appearance.layers))).containsOnly(Layer.CUTS, Layer.ROUTES);
        assertThat(fromFx(() -> robot.lookup("#departures").query().getParent().isVisible()))
                .isFalse();
    }

    private Bounds bounds(String query) {
        return fromFx(() -> {
            Node node = robot.lookup(query).query();
            return node.localToScene(node.getLayoutBounds());
        });
    }

    /** In a presentation, and in the usual window. */
    private List<String> clipped(String where) throws TimeoutException {
        Scene scene = robot.targetWindow().getScene();
        List<String> faults = new ArrayList<>();
        // A change of mode restyles the whole window, so the one that is on comes first.
        boolean first = fromFx(model.appearance.presenting::get);
        for (boolean presenting : List.of(first, !first)) {
            onFx(() -> {
                model.appearance.presenting.set(presenting);
                ((Stage) robot.targetWindow()).setFullScreen(false);
            });
            settle();
            assertThat(List.of(scene.getWidth(), scene.getHeight())).containsExactly(1280.0, 720.0);
            clipped().forEach(fault -> faults.add(where + (presenting ? ", presented: " : ": ") + fault));
        }
        return faults;
    }

    /** Goes back a page, wanders off in the run, returns, and gives the right answer. */
    private void answerAgain(String truth) throws TimeoutException {
        int number = page().number();
        onFx(controller.lessons::previous);
        page();
        onFx(controller.userSettings::restart);
        while (page().number() < number) {
            onFx(controller.lessons::next);
        }
        onFx(() -> controller.lessons.answer(truth));
        assertThat(page().right()).isTrue();
    }

    private LessonPage page() throws TimeoutException {
        waitUntil(() -> model.messages.jobs.isEmpty()
                && model.learning
                        .lesson
                        .get()
                        .map(page -> page.stage() != LessonPage.Stage.RUNNING)
                        .orElse(true));
        return fromFx(() -> model.learning
                .lesson
                .get()
                .orElseThrow(
                        () -> new AssertionError(model.messages.notice.get().text())));
    }
}
