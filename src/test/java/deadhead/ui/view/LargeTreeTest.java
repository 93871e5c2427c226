package deadhead.ui.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import deadhead.figure.shapes.Figure;
import deadhead.model.Point;
import deadhead.testing.LargeRuns;
import deadhead.trace.state.Run;
import deadhead.trace.state.Selection;
import deadhead.ui.model.Session;
import deadhead.ui.view.common.FigureView;
import deadhead.ui.view.run.SearchTreeView;
import java.util.concurrent.TimeoutException;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class LargeTreeTest extends WindowFixture {

    private void openLargeRun() throws TimeoutException {
        Run run = LargeRuns.of(state().instance(), 2000);
        onFx(() -> model.open(new Session(run, run.events().size()), model.positions()));
        settle();
    }

    private Figure tree() {
        FigureView view = robot.lookup("#tree").query();
        return fromFx(view::figure);
    }

    @Test
    void aNodeInACollapsedSubtreeIsFoundByItsNumber() throws TimeoutException {
        openLargeRun();
        assertThat(wordsIn("#tree")).contains("collapsed");
        assertThat(tree().locate(new Selection.OfNode(1500))).isEmpty();

        dialogs.text = "1500";
        click("#view-menu", "#find-item");
        Point at = tree().locate(new Selection.OfNode(1500)).orElseThrow();
        assertThat(fromFx(() -> model.focus().node().id())).isEqualTo(1500);
        assertThat(at.x()).isBetween(0.0, tree().page().width());
        assertThat(at.y()).isBetween(0.0, tree().page().height());

        dialogs.text = "5000";
        click("#view-menu", "#find-item");
        assertThat(text("#notice")).isEqualTo("There is no node 5000 at this moment; the last one is 2000.");
    }

    @Test
    void aClickOnTheMinimapMovesTheViewAndOnlyWhatIsInViewIsDrawn() throws TimeoutException {
        openLargeRun();
        click("#expand");
        assertThat(wordsIn("#tree")).doesNotContain("collapsed");
        SearchTreeView view = robot.lookup("#tree").query();
        onFx(view::reveal);
        settle();
        assertThat(tree().hotspots()).hasSizeBetween(5, 300);

        robot.clickOn(fromFx(() -> view.localToScreen(view.getWidth() - 30, 30)));
        settle();
        assertThat(fromFx(() -> view.zoom().fitted(view.page().centre()).x()
                        / view.page().width()))
                .isBetween(0.7, 0.9);
        assertThat(fromFx(() -> model.focus().isFollowing())).isTrue();
    }

    @Test
    void anotherArrangementKeepsTheZoomAndWhatWasCollapsedByHand() throws TimeoutException {
        openLargeRun();
        dialogs.text = "1500";
        click("#expand", "#view-menu", "#find-item");
        assertThat(wordsIn("#tree")).contains("1500");
        SearchTreeView view = robot.lookup("#tree").query();
        Selection parent = new Selection.OfNode(state().node(1500).parent());
        onFx(view::requestFocus);
        press(KeyCode.UP, KeyCode.ENTER);
        Point2D place = onScreen("#tree", parent);
        double zoom = fromFx(() -> view.zoom().factor());

        click("#by-bound");
        assertThat(fromFx(() -> view.zoom().factor())).isGreaterThan(zoom / 2);
        click("#by-bound", "#expand", "#expand");

        assertThat(fromFx(() -> view.zoom().factor())).isCloseTo(zoom, withinPercentage(1));
        assertThat(onScreen("#tree", parent).distance(place)).isLessThan(50);
        assertThat(wordsIn("#tree")).contains("collapsed").doesNotContain("1500");
    }
}
