package deadhead.ui.view;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.explain.Notation;
import deadhead.testing.Runs;
import deadhead.trace.Event;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import deadhead.trace.StepSize;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import deadhead.ui.view.run.InspectorTable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.Control;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("display")
class SteppingTest extends WindowFixture {
    @Test
    void theMapAndTheTablesShowTheSameThingAtEveryStep() throws TimeoutException {
        click("#edges-tab");
        onFx(() -> model.pace.stepSize.set(StepSize.PHASE));
        while (state().nodes().size() < 5) {
            onFx(controller.playback::step);
            settle();
            String named = text("#inspector-moment");
            assertThat(fromFx(() -> model.scene().caption())).startsWith(named.replace("The best", "Best"));
        }
        press(KeyCode.END);

        assertThat(text("#inspector-moment")).isEqualTo("The best routes");
        InspectorTable edges = robot.lookup("#inspector .table-view").query();
        double deadheading = fromFx(edges::table).rows().stream()
                .mapToDouble(line ->
                        line.cells().get(1).value() * line.cells().get(3).value())
                .sum();
        assertThat(deadheading)
                .isEqualTo(state().best().cost() - state().instance().serviceCost());

        clickIn("#tree", new Selection.OfNode(4));
        assertThat(text("#inspector-moment")).isEqualTo("Node 4 (pruned), pinned");
        assertThat(fromFx(() -> model.scene().caption())).startsWith("Node 4 (pruned)");
    }

    @Test
    void steppingPlayingAndRunningGiveTheSolversOwnTree() throws TimeoutException {
        List<Event> direct = Runs.story(Runs.solve(state().instance(), Settings.textbook()));

        while (state().result().isEmpty()) {
            press(KeyCode.RIGHT);
        }
        assertThat(Runs.story(state())).isEqualTo(direct);

        onFx(() -> {
            controller.userSettings.restart();
            model.pace.speed.set(1000);
        });
        click("#play");
        assertThat(Runs.story(state())).isEqualTo(direct);

        onFx(controller.userSettings::restart);
        click("#end");
        assertThat(Runs.story(state())).isEqualTo(direct);
        assertThat(text("#explanation-title")).isEqualTo("Optimal: " + text("#best-routes"));
    }

    @Test
    void theSolverWaitsAtTheEndOfEachStepAndBackUndoesIt() throws TimeoutException {
        click("#step", "#step");
        SearchState root = state();
        List<String> map = wordsIn("#map");
        assertThat(root.last()).containsInstanceOf(NodeSolved.class);
        assertThat(fromFx(() -> model.session().history().size())).isEqualTo(root.position());
        assertThat(text("#queued-0")).isEqualTo(text("#lower-bound"));

        press(KeyCode.N, KeyCode.LEFT);

        assertThat(state()).isEqualTo(root);
        assertThat(wordsIn("#map")).isEqualTo(map);
    }

    @Test
    void oneSelectionLinksTreeMapAndTables() throws TimeoutException {
        press(KeyCode.END);
        clickIn("#tree", new Selection.OfNode(0));
        int edge = state().node(0).relaxation().z().fractional().get(0);

        clickIn("#map", new Selection.OfEdge(edge));

        InspectorTable edges = robot.lookup("#edges").query();
        assertThat(fromFx(() -> edges.getSelectionModel().getSelectedItem().selection()))
                .isEqualTo(new Selection.OfEdge(edge));
        assertThat(text("#explanation-text"))
                .contains("At the root it is deadheaded zₑ\u00a0=\u00a0"
                        + Notation.number(state().node(0).relaxation().z().get(edge)));
    }

    @Test
    void arrowsMoveInTheTreeWhileItHasTheFocus() throws TimeoutException {
        press(KeyCode.END);
        clickIn("#tree", new Selection.OfNode(0));

        press(KeyCode.DOWN, KeyCode.RIGHT);

        assertThat(fromFx(() -> model.focus().node().id())).isEqualTo(2);
    }

    @Test
    void everyTabWorksAtEveryEventOfARun() throws TimeoutException {
        open("false-bottom");
        press(KeyCode.END);
        TabPane tabs = robot.lookup("#inspector").query();
        for (int position = state().position(); position >= 0; position--) {
            int at = position;
            onFx(() -> {
                controller.playback.goTo(at);
                tabs.getTabs().forEach(tabs.getSelectionModel()::select);
            });
            assertThat(text("#explanation-text"))
                    .endsWith(text("#explanation-arithmetic").isEmpty() ? "." : "")
                    .doesNotContain("null", "NaN", "−0 ");
        }
    }

    @Test
    void aMereBoundSaysSoAndOneButtonGoesOnToTheProof() throws TimeoutException {
        open("false-bottom");
        press(KeyCode.END);
        assertThat(text("#explanation-title")).contains("lower bound, not a solution");

        onFx(() -> model.pace.speed.set(1000));
        click("#prove");

        assertThat(state().result().orElseThrow().status()).isEqualTo(Result.Status.OPTIMAL);
    }

    @Test
    void cancellingEndsWithWhatIsProven() throws TimeoutException {
        click("#step", "#step");
        double bound = state().bounds().lower();

        click("#cancel");

        assertThat(state().result().orElseThrow())
                .extracting(Result::status, Result::lowerBound)
                .containsExactly(Result.Status.LIMIT, Math.ceil(bound));
    }

    @Test
    void aBadFileGetsASentenceAndLeavesTheRunAsItWas() throws Exception {
        click("#step");
        SearchState before = state();
        dialogs.file = Files.writeString(
                folder.resolve("bad.dat"),
                Files.readString(Path.of("instances/five-streets.dat"))
                        .replace("coste 5 demanda 2", "coste 5 demanda 7"));

        click("#file-menu", "#open-item");

        assertThat(text("#notice"))
                .endsWith("bad.dat, line 14: required edge 2–4 has demand 7, more than the capacity 6.");
        assertThat(state()).isSameAs(before);
    }

    @Test
    void settingsAreCheckedAndThenRestartTheRun() throws TimeoutException {
        click("#step", "#settings");
        TextField size = robot.lookup("#setting-ng-set-size").query();
        onFx(() -> size.setText("65"));
        click("#apply-settings");
        assertThat(text("#settings-error")).isEqualTo("The size of the ng-sets must be from 1 to 64.");

        onFx(() -> size.setText("16"));
        click("#setting-stopping-rule", "#apply-settings");

        assertThat(state().position()).isZero();
        assertThat(state().settings()).isEqualTo(Settings.textbook().with(draft -> {
            draft.ng = 16;
            draft.stoppingRule = false;
        }));
    }

    @Test
    void everyButtonExplainsItself() {
        assertThat(robot.lookup(".button").queryAllAs(Control.class))
                .hasSizeGreaterThan(8)
                .allMatch(button -> button.getTooltip() != null && button.getAccessibleHelp() != null);
    }
}
