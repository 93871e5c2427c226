package deadhead.ui.view;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.trace.Settings;
import deadhead.ui.model.Mode;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

class BarsTest extends WindowFixture {
    private List<Point2D> places(String... queries) {
        return fromFx(() -> Stream.of(queries)
                .map(query -> robot.lookup(query).query().localToScene(0, 0))
                .toList());
    }

    @Test
    void noticesMoveNothingAndTheOtherBarsLeaveTheToolbarAlone() throws TimeoutException {
        List<Point2D> toolbar = places("#instances", "#step", "#speed", "#settings");
        List<Point2D> panes = places("#map", "#tree", ".timeline");
        for (String notice : List.of("Short.", "Rather long. ".repeat(40))) {
            onFx(() -> model.messages.tell(notice));
            settle();
            assertThat(places("#map", "#tree", ".timeline")).isEqualTo(panes);
            click("#dismiss");
            assertThat(text("#notice")).isEmpty();
        }

        open("far-bank");
        onFx(() -> {
            controller.userSettings.apply(Settings.textbook().with(draft -> draft.upperBound = 1000));
            model.mode.set(Mode.BRANCH);
        });
        settle();

        assertThat(text("#cutoff")).isEqualTo("1000");
        assertThat(places("#instances", "#step", "#speed", "#settings")).isEqualTo(toolbar);
    }

    @Test
    void altAndALetterOpenAMenuAndTheArrowsStepAgainOnceItIsClosed() throws TimeoutException {
        Assumptions.assumeFalse(com.sun.jna.Platform.isMac(), "macOS has no mnemonics");
        MenuBar bar = robot.lookup(".menu-bar").query();
        robot.push(KeyCode.ALT, KeyCode.V);
        settle();
        assertThat(fromFx(() -> bar.getMenus().stream()
                        .filter(Menu::isShowing)
                        .map(Menu::getId)
                        .toList()))
                .containsExactly("view-menu");

        press(KeyCode.ESCAPE, KeyCode.ALT, KeyCode.RIGHT);
        assertThat(state().position()).isPositive();
    }
}
