package deadhead.ui.view;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.explain.Notation;
import deadhead.lesson.LessonFiles;
import deadhead.testing.Runs;
import deadhead.trace.Event;
import deadhead.trace.Settings;
import deadhead.trace.branching.Branching;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.state.SearchState;
import deadhead.ui.model.Mode;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class HandMadeRunTest extends WindowFixture {
    private void branchByHand() throws TimeoutException {
        onFx(() -> controller.choices.toggle(Mode.BRANCH));
        settle();
        press(KeyCode.RIGHT);
        List<Branching> candidates = state().awaitsBranching().orElseThrow().candidates();
        onFx(() -> controller.choices.branchOn(candidates.get(candidates.size() - 1)));
        settle();
    }

    private void shortcut(KeyCode key) throws TimeoutException {
        robot.push(KeyCode.SHORTCUT, key);
        settle();
    }

    private void compareWithSolver() throws TimeoutException {
        shortcut(KeyCode.G);
        waitUntil(() -> model.learning.compared.stream()
                .noneMatch(side -> side.session().isBusy()));
    }

    private SearchState side(int index) {
        return fromFx(() -> model.learning.compared.get(index).session().state());
    }

    @Test
    void itIsScoredAgainstTheSolversRun() throws TimeoutException {
        branchByHand();
        SearchState mine = state();
        SearchState solvers = Runs.solve(mine.instance(), mine.settings());
        Notation say = new Notation(mine.instance());

        compareWithSolver();

        assertThat(side(0).events()).startsWith(mine.events().toArray(Event[]::new));
        assertThat(text("#score"))
                .contains(
                        "after 3 nodes each",
                        "you %s, the solver %s."
                                .formatted(
                                        say.cost(Math.min(
                                                mine.node(1).bound(),
                                                mine.node(2).bound())),
                                        say.cost(Math.min(
                                                solvers.node(1).bound(),
                                                solvers.node(2).bound()))),
                        "you %d, the solver %d."
                                .formatted(
                                        side(0).nodes().size(), solvers.nodes().size()));
        press(KeyCode.ESCAPE);
        assertThat(state()).isEqualTo(mine);
    }

    @Test
    void theSolverSeparatesAlthoughTheLearnerTurnedThatOff() throws TimeoutException {
        open("five-streets");
        shortcut(KeyCode.K);
        click("#automatic-separation", "#hint");
        onFx(() -> controller.choices.add(Family.CUTSETS.stream()
                .filter(controller.choices::canAdd)
                .findFirst()
                .orElseThrow()));
        settle();

        compareWithSolver();

        assertThat(side(0).settings().cuts().separated()).isEmpty();
        assertThat(side(1).settings()).isEqualTo(Settings.textbook());
        assertThat(text("#score")).contains("after the root");
    }

    @Test
    void itIsNotDroppedUnaskedUntilItIsSaved() throws TimeoutException {
        branchByHand();
        SearchState mine = state();
        dialogs.saveRunFirst = null;

        open("five-streets");
        shortcut(KeyCode.R);
        shortcut(KeyCode.Q);
        click("#settings", "#apply-settings", "#settings");
        onFx(() -> controller.lessons.start(LessonFiles.bundled().get(0)));
        onFx(controller.editor::begin);
        onFx(controller.editor::solve);
        onFx(controller.editor::leave);
        settle();
        assertThat(dialogs.asked).hasSize(6).containsOnly("market-town, 1");
        assertThat(state()).isEqualTo(mine);

        dialogs.saveRunFirst = true;
        dialogs.file = folder.resolve("mine.dhrun");
        open("five-streets");
        assertThat(state().instance().name()).isEqualTo("five-streets");

        onFx(() -> controller.opener.open(dialogs.file));
        settle();
        assertThat(state()).isEqualTo(mine);
        shortcut(KeyCode.R);
        assertThat(state().position()).isZero();
        assertThat(dialogs.asked).hasSize(7);
    }
}
