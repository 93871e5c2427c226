package deadhead.ui.view;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.explain.Explanation;
import deadhead.lesson.LessonFiles;
import deadhead.question.Key;
import deadhead.trace.Settings;
import deadhead.ui.model.LessonPage;
import deadhead.ui.model.Mode;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LessonsTest extends WindowFixture {
    static IntStream numbers() {
        return IntStream.range(0, LessonFiles.bundled().size());
    }

    @ParameterizedTest
    @MethodSource("numbers")
    void everyLessonPlaysToItsEndAndGivesNoAnswerAway(int number) throws TimeoutException {
        onFx(() -> controller.lessons.start(LessonFiles.bundled().get(number)));
        int pages = page().count();
        int questions = 0;
        for (int turned = 1; turned <= pages; turned++) {
            LessonPage asked = page();
            assertThat(asked.number()).isEqualTo(turned);
            assertThat(asked.text() + asked.question()).doesNotContainPattern("\\{[a-z]");
            if (asked.stage() == LessonPage.Stage.ASKING) {
                questions++;
                Explanation words = fromFx(model::explanation);
                String onScreen = String.join(
                        " ",
                        asked.text(),
                        asked.question(),
                        words.title(),
                        words.text(),
                        String.join(" ", words.arithmetic()),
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
                if (questions == 2) {
                    answerAgain(truth);
                }
            }
            if (fromFx(() -> model.mode.get() == Mode.QUESTION)) {
                Key key = fromFx(() ->
                        model.learning.question.get().orElseThrow().question().key());
                onFx(() -> controller.examiner.answer(key.answer()));
                assertThat(text("#verdict")).startsWith("Right");
                press(KeyCode.PAGE_DOWN);
            } else {
                onFx(controller.lessons::next);
            }
        }
        assertThat(pages).isGreaterThanOrEqualTo(9);
        assertThat(questions).isGreaterThanOrEqualTo(6);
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
