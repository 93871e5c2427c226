package deadhead.ui.view;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.explain.Notation;
import deadhead.testing.Runs;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Event.RoutesFound;
import deadhead.trace.Settings;
import deadhead.trace.branching.Quantity;
import deadhead.trace.state.Selection;
import deadhead.ui.model.LessonPage;
import deadhead.ui.model.Mode;
import deadhead.ui.model.Variant;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class LearningTest extends WindowFixture {
    @Test
    void youBranchByMouseAndGoingBackContinuesFromThere() throws TimeoutException {
        click("#learn-menu", "#branch-mode-item", "#queued-0");
        int choicePoint = state().position();
        List<Integer> fractional = state().node(0).relaxation().z().fractional();

        for (int edge : fractional.subList(0, 2)) {
            onFx(() -> controller.playback.goTo(choicePoint));
            clickIn("#map", new Selection.OfEdge(edge));

            assertThat(state().node(2).branch().orElseThrow().quantity()).isEqualTo(new Quantity.Deadheading(edge));
            assertThat(state().nodes())
                    .hasSize(3)
                    .allMatch(node -> node.latest(NodeSolved.class).isPresent());
            assertThat(text("#explanation-arithmetic"))
                    .contains("You, " + new Notation(state().instance()).z(edge) + ": children", "Strong branching");
        }
        int last = state().queue().get(state().queue().size() - 1).id();
        clickIn("#tree", new Selection.OfNode(last));
        assertThat(state().awaitsBranching().orElseThrow().node()).isEqualTo(last);

        click("#leave-mode", "#end");
        assertThat(state().bounds().lower())
                .isEqualTo(Runs.result(state().instance(), Settings.textbook()).lowerBound());
    }

    @Test
    void youBranchOnASetOfYourOwn() throws TimeoutException {
        click("#learn-menu", "#branch-mode-item", "#queued-0");
        Quantity.Cutset set = IntStream.range(0, state().instance().vertices().size())
                .filter(vertex -> vertex != state().instance().depot())
                .mapToObj(vertex -> new Quantity.Cutset(List.of(vertex)))
                .filter(single -> single.branching(
                                state().instance(), state().node(0).relaxation().z())
                        .isPresent())
                .findFirst()
                .orElseThrow();

        clickIn("#map", new Selection.OfVertex(set.vertices().get(0)));
        assertThat(text("#explanation-arithmetic")).startsWith("z(δ(S)) = ");
        assertThat(wordsIn("#map")).anyMatch(words -> words.startsWith("your set:  z(δ(S)) = "));
        click("#branch-on-set");

        assertThat(state().node(2).branch().orElseThrow().quantity()).isEqualTo(set);
        assertThat(wordsIn("#map")).anyMatch(words -> words.startsWith("this node's branch:  z(δ(S)) = "));
    }

    @Test
    void youCutByMouseAndTheBoundMoves() throws TimeoutException {
        open("far-bank");
        click("#learn-menu", "#cut-mode-item", "#hint");
        assertThat(text("#notice")).startsWith("This z violates no cut");
        click("#automatic-separation");
        double before = state().node(0).bound();
        click("#hint");
        assertThat(text("#explanation-arithmetic")).contains("violated by");
        click("#clear-set");

        for (int vertex = 3; vertex <= 7; vertex++) {
            clickIn("#map", new Selection.OfVertex(vertex));
        }
        assertThat(text("#explanation-title")).isEqualTo("S = {4, 5, 6, 7, 8}");
        assertThat(text("#explanation-arithmetic")).contains("none, since 0 is even", "< 2·3 − 0 = 6,  violated by");
        assertThat(robot.lookup("#add-odd").queryButton().isDisabled()).isTrue();
        click("#add-capacity");

        assertThat(state().node(0).bound()).isGreaterThan(before);
        assertThat(text("#explanation-arithmetic"))
                .startsWith("Since your cut, the bound has risen from " + Notation.number(before));
        assertThat(text("#explanation-text")).contains("you added 1 cut, and separation added no cut");

        // The learner's own run stays, and says how it differs. The next one has the user's settings.
        click("#leave-mode");
        assertThat(state().node(0).cutsAdded()).hasSize(1);
        assertThat(text("#departures")).isEqualTo("Textbook, but no odd cuts, no capacity cuts");
        open("hard-choices");
        press(KeyCode.END);
        assertThat(text("#explanation-title")).isEqualTo("Optimal: 500");
    }

    @Test
    void youCutAndALessonGiveTheUsersOwnSettingsBack() throws TimeoutException {
        Settings own = Settings.textbook().with(draft -> draft.ng = 4);
        onFx(() -> controller.userSettings.apply(own));

        click("#learn-menu", "#cut-mode-item", "#automatic-separation");
        assertThat(state().settings().cuts().separated()).isEmpty();
        click("#leave-mode");
        assertThat(state().settings()).isEqualTo(own);

        click("#learn-menu", "#lessons-menu", "#lesson-3-item");
        waitUntil(() -> model.learning
                .lesson
                .get()
                .filter(page -> page.stage() != LessonPage.Stage.RUNNING)
                .isPresent());
        assertThat(state().settings().pricing().ng()).isEqualTo(8);
        onFx(controller.lessons::close);
        assertThat(state().settings()).isEqualTo(own);
        assertThat(text("#departures")).isEqualTo("Textbook, but Δ = 4");

        click("#reset-to-preset");
        assertThat(state().settings()).isEqualTo(Settings.textbook());
        assertThat(fromFx(() -> robot.lookup(".departures").query().isVisible()))
                .isFalse();
    }

    @Test
    void twoRunsAreComparedSideBySide() throws TimeoutException {
        open("false-bottom");
        onFx(() -> controller.comparer.compare(Variant.TEXTBOOK, Variant.EXACT));
        waitUntil(() -> model.learning.compared.stream()
                .noneMatch(side -> side.session().isBusy()));
        assertThat(text("#summary-0")).startsWith("Ends on only a bound");
        assertThat(text("#summary-1")).startsWith("Optimal at");

        press(KeyCode.HOME, KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.LEFT);
        assertThat(List.of(text("#summary-0"), text("#summary-1")))
                .allMatch(summary -> summary.contains("after 1 node."));

        press(KeyCode.ESCAPE);
        assertThat(fromFx(() -> model.mode.get())).isEqualTo(Mode.WATCH);
    }

    @Test
    void aTermInTheExplanationOpensItsGlossaryEntry() throws TimeoutException {
        click("deadheading");

        assertThat(text("#glossary .story-title")).isEqualTo("Deadheading zₑ");
    }

    @Test
    void aPresentationHasLargeTypeNoTablesAndFollowsAClicker() throws TimeoutException {
        press(KeyCode.F11, KeyCode.PAGE_DOWN, KeyCode.PAGE_DOWN, KeyCode.PAGE_UP);

        assertThat(state().last()).containsInstanceOf(RoutesFound.class);
        assertThat(fromFx(() -> model.appearance.textSize.get())).isGreaterThanOrEqualTo(19);
        assertThat(robot.lookup("#inspector").tryQuery()).isEmpty();
        press(KeyCode.ESCAPE);
        assertThat(robot.lookup("#inspector").tryQuery()).isPresent();
    }
}
