package deadhead.ui.view;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.trace.Milestone;
import deadhead.trace.state.Selection;
import deadhead.trace.study.Rung;
import java.util.concurrent.TimeoutException;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class StudiesTest extends WindowFixture {
    @Test
    void aRungIsClickedAndEscapeBringsTheStepBack() throws TimeoutException {
        open("far-bank");
        onFx(() -> controller.playback.runUntil(Milestone.CUT));
        settle();
        String step = text("#explanation-title");

        click("#learn-menu", "#ladder-item");
        clickIn("#walkthrough", new Selection.OfFrame(1 + Rung.COMPACT.ordinal()));

        assertThat(text("#explanation-title")).startsWith("Compact LP: ");
        assertThat(wordsIn("#map")).contains("served in parts");
        assertThat(wordsIn("#walkthrough")).contains("optimal routes").doesNotContain("…");

        click("#learn-menu", "#convergence-item");
        press(KeyCode.DOWN);
        assertThat(wordsIn("#walkthrough")).contains("master, plain", "master, with smoothing");

        press(KeyCode.ESCAPE);
        assertThat(text("#explanation-title")).isEqualTo(step);
        assertThat(text("#walkthrough-pane")).isEqualTo("Separation");

        open("five-streets");
        click("#learn-menu", "#ladder-item");
        assertThat(wordsIn("#walkthrough")).contains("26");
    }
}
