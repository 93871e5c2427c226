package deadhead.ui.view;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import deadhead.explain.Pseudocode;
import deadhead.figure.formulas.PseudocodeFigure;
import deadhead.figure.shapes.Mark;
import deadhead.io.library.Bundled;
import deadhead.model.Point;
import deadhead.trace.Settings;
import deadhead.trace.state.Selection;
import deadhead.ui.view.common.FigureView;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class WhereAmITest extends WindowFixture {
    private void clickLine(Pseudocode line) throws TimeoutException {
        FigureView view = robot.lookup("#pseudocode").query();
        Point at =
                fromFx(() -> PseudocodeFigure.place(line, view.page()).centre().times(view.scale()));
        robot.clickOn(fromFx(() -> view.localToScreen(at.x(), at.y())));
        settle();
    }

    /** The lit line is the one written in the paper's colour. */
    private String litLine() {
        FigureView view = robot.lookup("#pseudocode").query();
        return fromFx(() -> view.figure().marks().stream()
                .filter(mark -> mark instanceof Mark.Words words
                        && words.ink().equals(view.page().palette().paper()))
                .map(mark -> ((Mark.Words) mark).text())
                .collect(joining(" "))
                .strip());
    }

    @Test
    void aClickOnALineRunsUntilItAndLightsIt() throws TimeoutException {
        for (Pseudocode line : List.of(
                Pseudocode.SEPARATE,
                Pseudocode.MASTER,
                Pseudocode.PRICE,
                Pseudocode.TRY,
                Pseudocode.DROP,
                Pseudocode.RESULT)) {
            clickLine(line);

            assertThat(litLine()).isEqualTo((line.text() + " " + line.equation()).strip());
        }
        assertThat(state().result()).isPresent();
    }

    @Test
    void theFormulationStaysInFrontAndFillsInThePickedEdge() throws TimeoutException {
        click("#formulation-pane");
        press(KeyCode.RIGHT, KeyCode.RIGHT);
        clickIn("#map", new Selection.OfEdge(0));

        assertThat(wordsIn("#formulation"))
                .contains("price wₑ")
                .anyMatch(words ->
                        words.startsWith("w = " + state().instance().edge(0).cost() + " [c]"));
    }

    @Test
    void aPresentationShowsTheQueueAndTheBounds() throws TimeoutException {
        press(KeyCode.F11, KeyCode.PAGE_DOWN, KeyCode.PAGE_DOWN);

        for (String shown :
                List.of("#queued-0", ".workspace #lower-bound", ".workspace #best-routes", ".workspace #gap")) {
            Node node = robot.lookup(shown).query();
            assertThat(fromFx(() -> Stream.iterate(node, Objects::nonNull, Node::getParent)
                            .allMatch(Node::isVisible)))
                    .as(shown)
                    .isTrue();
        }
    }

    @Test
    void theFirstExampleIsPlainTextbookAndPricesARouteWithinFivePresses() throws TimeoutException {
        open(Bundled.first().name());
        press(KeyCode.DIGIT3);
        assertThat(state().settings()).isEqualTo(Settings.textbook());
        assertThat(fromFx(() -> robot.lookup("#departures").query().getParent().isVisible()))
                .isFalse();

        for (int i = 0; i < 4; i++) {
            press(KeyCode.RIGHT);
        }
        assertThat(text("#explanation-title")).isEqualTo("Column generation, iteration 1: the route");

        press(KeyCode.LEFT);
        assertThat(text("#explanation-text")).contains("one-index LP");
        press(KeyCode.LEFT);
        assertThat(text("#explanation-title")).isEqualTo("Solving the root");
        press(KeyCode.DIGIT2);
        press(KeyCode.RIGHT);
        assertThat(text("#explanation-title")).startsWith("One-index LP");
    }
}
