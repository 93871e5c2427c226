package deadhead.ui.view;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.question.Exercise;
import deadhead.question.Key;
import deadhead.question.Kind;
import deadhead.question.Topic;
import deadhead.trace.Event.Branched;
import deadhead.trace.Settings;
import deadhead.trace.state.Selection;
import deadhead.ui.model.Mode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;

@Tag("display")
class PracticeTest extends WindowFixture {
    @Test
    void aRoundIsTakenByMouseAndEndsWithAScoreByTopic() throws TimeoutException {
        Settings own = state().settings();
        onFx(() -> controller.practice.start(Set.of(Topic.CUTS, Topic.SEARCH), 3));
        settle();
        for (int i = 0; i < 7; i++) {
            Exercise exercise =
                    fromFx(() -> model.learning.practice.get().orElseThrow().current());
            assertThat(fromFx(() -> Stream.of("#lower-bound", "#inspector", "#tree", "#map", "#verdict", "#working")
                            .filter(pane -> robot.lookup(pane)
                                    .match(PracticeTest::isOnScreen)
                                    .tryQuery()
                                    .isPresent())
                            .toList()))
                    .isEmpty();
            if (exercise.kind() == Kind.CAPACITY_CUT) {
                Key.Option slip = exercise.question().key().options().get(1);
                robot.write(slip.text().replace('−', '-'));
                press(KeyCode.ENTER);
                assertThat(text("#verdict")).startsWith("Not quite").endsWith(slip.remark());
                assertThat(robot.lookup("#working").queryAll())
                        .hasSameSizeAs(exercise.question().working());
            } else {
                answerRightly(exercise);
                assertThat(text("#verdict")).as("%s", exercise.kind()).startsWith("Right");
            }
            if (exercise.kind() == Kind.NEXT_NODE) {
                click("#show-in-run");
                assertThat("node " + ((Branched) state().last().orElseThrow()).node())
                        .isEqualTo(exercise.question().key().answer());
                click("#back-to-question");
            }
            click("#question-next");
        }
        assertThat(robot.from(robot.lookup("#round-score").<Node>query())
                        .lookup(".label")
                        .queryAllAs(Labeled.class))
                .extracting(Labeled::getText)
                .contains("6 of 7 right", "3 of 4", "3 of 3", "Missed “The capacity cut”");

        click("#question-close");
        assertThat(state().instance().name()).isEqualTo("practice-town");
        assertThat(state().settings()).isEqualTo(own);
    }

    @Test
    void theMenuAsksForTopicsAndTheRunCannotBeSteppedDuringAQuestion() throws TimeoutException {
        dialogs.showsTopics = true;
        click("#learn-menu");
        robot.clickOn("#practise-item", Motion.VERTICAL_FIRST);
        waitUntil(() -> robot.lookup("#topic-cuts").tryQuery().isPresent());
        click(
                "#topic-master",
                "#topic-cuts",
                "#topic-bounds",
                "#topic-branching",
                "#topic-search",
                "#topic-exam",
                "Start");
        waitUntil(() -> model.learning.practice.get().isPresent());
        assertThat(fromFx(() -> model.learning.practice.get().orElseThrow().topics()))
                .containsExactly(Topic.PRICING);

        int position = state().position();
        press(KeyCode.PAGE_DOWN, KeyCode.RIGHT, KeyCode.END);
        assertThat(text("#verdict")).startsWith("The answer");
        assertThat(state().position()).isEqualTo(position);

        open("far-bank");
        assertThat(fromFx(() -> model.learning.question.get())).isEmpty();
        assertThat(fromFx(model.mode::get)).isEqualTo(Mode.WATCH);
    }

    @Test
    void homeworkFromTheMenuAsksBeforeItReplacesAFile() throws Exception {
        dialogs.file = Files.createDirectory(folder.resolve("homework"));
        Path key = Files.writeString(dialogs.file.resolve("key.html"), "mine");
        writeOneSheet();
        assertThat(dialogs.asked).singleElement().asString().contains("key.html");
        assertThat(dialogs.file.toFile().list()).containsExactly("key.html");

        dialogs.mayReplace = true;
        writeOneSheet();
        assertThat(key).content().contains("Key to sheet 1").doesNotContain("Key to sheet 2");
        assertThat(text("#notice")).startsWith("Wrote 1 sheet");
    }

    private static boolean isOnScreen(Node node) {
        return node == null || (node.isVisible() && isOnScreen(node.getParent()));
    }

    private void writeOneSheet() throws TimeoutException {
        dialogs.showsTopics = true;
        Platform.runLater(controller.homework::chooseAndWrite);
        waitUntil(() -> robot.lookup("#sheets").tryQuery().isPresent());
        click("#topic-bounds", "#topic-branching", "#topic-search");
        onFx(() -> robot.lookup("#sheets").queryTextInputControl().setText("1"));
        click("Choose a folder…");
    }

    private void answerRightly(Exercise exercise) throws TimeoutException {
        Key key = exercise.question().key();
        Key.Option first = key.right().get(0);
        if (key.form() == Key.Form.NUMBER) {
            robot.write(first.text());
            click("#check-answer");
        } else if (key.form() == Key.Form.VERTEX_SET) {
            for (String name : first.text().replaceAll("[{}]", "").split(", ")) {
                clickIn("#exhibit", new Selection.OfVertex(Integer.parseInt(name) - 1));
            }
            click("#check-answer");
        } else if (first.selection() == null) {
            click(first.text());
        } else {
            for (Key.Option option : key.right()) {
                clickIn("#exhibit", option.selection());
            }
            if (key.form() == Key.Form.ALL_OF) {
                click("#check-answer");
            }
        }
    }
}
