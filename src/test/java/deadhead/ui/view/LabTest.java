package deadhead.ui.view;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.lab.Answers;
import deadhead.lab.Exercise;
import deadhead.lab.Language;
import deadhead.lesson.LessonFiles;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import java.nio.file.Files;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class LabTest extends WindowFixture {
    private Answers openLab(Consumer<Answers> work) throws TimeoutException {
        Answers answers = new Answers(folder.resolve("lab"), Language.JAVA);
        work.accept(answers);
        open("far-bank");
        dialogs.file = answers.folder();
        click("#learn-menu", "#lab-item");
        return answers;
    }

    @Test
    void anAnswerIsShownMendedAndReloadedWithOneKey() throws Exception {
        Answers answers = openLab(lab -> lab.body(Exercise.Q_ROUTES, "System.out.println(\"hello\"); return List.of();")
                .body(Exercise.SPLIT, "return nothing;"));

        assertThat(text("#lab-summary")).isEqualTo("The search runs QRoutes.java.");
        assertThat(text("#notice")).startsWith("Split.java, line " + answers.line(Exercise.SPLIT));
        click("#next-answer");
        assertThat(text("#explanation-title")).isEqualTo("Your pricer misses a route");
        assertThat(text("#explanation-arithmetic")).startsWith("printed: hello");
        assertThat(wordsIn("#map")).contains("Yours: nothing");
        assertThat(wordsIn("#walkthrough")).anyMatch(words -> words.startsWith("The solver's: "));

        answers.right(Exercise.Q_ROUTES, Exercise.SPLIT);
        press(KeyCode.F5);
        assertThat(text("#explanation-title")).isEqualTo("Your pricer adds 1 route");
        assertThat(state().settings().pricing().ng()).isEqualTo(1);

        // Saved half way, the run goes on without the code.
        dialogs.file = folder.resolve("half.dhrun");
        click("#file-menu", "#save-item", "#close-lab");
        assertThat(state().settings()).isEqualTo(Settings.textbook());
        onFx(() -> controller.opener.open(dialogs.file));
        settle();
        click("#end");
        assertThat(state().result()).isPresent();
        assertThat(text("#explanation-arithmetic")).contains("your pricer: 2 calls", "stopped");
    }

    @Test
    void aPartThatHangsLeavesTheWindowFreeAndARuleIsScored() throws Exception {
        Answers answers = openLab(lab -> lab.body(Exercise.SPLIT, "while (true) {}"));

        onFx(controller.playback::runToEnd);
        waitUntil(() -> ProcessHandle.current().children().findAny().isPresent());
        onFx(controller.playback::cancel);
        settle();
        assertThat(state().result().orElseThrow().status()).isEqualTo(Result.Status.LIMIT);
        waitUntil(() -> ProcessHandle.current().children().findAny().isEmpty());

        Files.delete(answers.folder().resolve("Split.java"));
        answers.right(Exercise.BRANCHING);
        press(KeyCode.F5);
        open("long-queue");
        click("#learn-menu", "#against-solver-item");
        waitUntil(() -> model.learning.compared.stream()
                .noneMatch(side -> side.session().isBusy()));
        settle();
        assertThat(text("#score")).containsPattern("Nodes to the end.*A draw");
        assertThat(fromFx(() -> model.learning.compared.get(0).session().run().hasReplies()))
                .isTrue();

        onFx(() -> controller.lessons.start(LessonFiles.bundled().get(0)));
        settle();
        assertThat(fromFx(() -> model.learning.lab.get())).isEmpty();
    }
}
