package deadhead.ui.view;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.explain.Notation;
import deadhead.explain.Pseudocode;
import deadhead.io.runs.RunFiles;
import deadhead.io.runs.SavedRun;
import deadhead.model.Edge;
import deadhead.model.Route;
import deadhead.model.Step;
import deadhead.trace.Event.Priced;
import deadhead.trace.branching.Constraint;
import deadhead.trace.branching.Quantity;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.relaxation.Iteration;
import deadhead.trace.state.Run;
import deadhead.trace.state.Selection;
import deadhead.ui.model.Mode;
import deadhead.ui.model.Session;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** You price, and taking a move back. */
class PricingWindowTest extends WindowFixture {
    private Iteration iteration() {
        return ((Priced) state().last().orElseThrow()).detail();
    }

    @Test
    void aRouteClickedTogetherEntersTheMasterIsSavedAndCanBeTakenBack() throws Exception {
        onFx(() -> controller.choices.toggle(Mode.PRICE));
        settle();
        Iteration solvers = iteration();
        assertThat(fromFx(() -> model.scene().routes())).isEmpty();
        assertThat(robot.lookup("#add-route").queryButton().isDisabled()).isTrue();

        for (Step step : solvers.best().served()) {
            clickIn("#map", new Selection.OfEdge(step.edge()));
            if (!fromFx(() -> model.learning.ownServices.get(model.learning.ownServices.size() - 1))
                    .equals(step)) {
                clickIn("#walkthrough", new Selection.OfEdge(step.edge()));
            }
            if (!robot.lookup("#add-route").queryButton().isDisabled()) {
                break;
            }
        }
        Route own = fromFx(() -> model.scene().routes().get(0));
        assertThat(text("#explanation-title")).startsWith("Load " + own.load(state().instance()) + " of");
        click("#add-route");

        assertThat(iteration().best()).isEqualTo(own).isNotEqualTo(solvers.best());
        assertThat(iteration().advised()).isEqualTo(solvers.best());
        assertThat(text("#explanation-text")).contains("Your route enters the master");
        click("#next-duals");
        assertThat(iteration().master().columns()).contains(own).doesNotContain(solvers.best());
        assertThat(fromFx(() -> model.scene().routes())).isEmpty();

        Run run = fromFx(() -> model.session().run());
        RunFiles.write(new SavedRun(run, model.positions()), folder.resolve("own.dhrun"));
        Run read = RunFiles.read(folder.resolve("own.dhrun")).run();
        assertThat(read.moves()).isEqualTo(run.moves());
        assertThat(read.events()).isEqualTo(run.events());
        onFx(() -> model.open(new Session(read, read.events().size()), model.positions()));
        click("#show-answer", "#next-duals");
        assertThat(iteration().master().columns()).contains(own);

        click("#take-back");
        assertThat(iteration()).isEqualTo(solvers);
        assertThat(fromFx(() -> model.session().moves())).isEmpty();
        assertThat(fromFx(model::offersPricing)).isTrue();
    }

    @Test
    void aCutAddedByHandCanBeTakenBack() throws Exception {
        onFx(() -> controller.choices.toggle(Mode.CUT));
        settle();
        click("#automatic-separation");
        double bound = state().current().bound();
        click("#hint");
        onFx(() -> Family.CUTSETS.stream()
                .filter(controller.choices::canAdd)
                .findFirst()
                .ifPresent(controller.choices::add));
        settle();
        assertThat(state().current().cutsAdded()).hasSize(1);

        click("#take-back");
        press(KeyCode.RIGHT);

        assertThat(state().current().cutsAdded()).isEmpty();
        assertThat(state().current().bound()).isEqualTo(bound);
    }

    @Test
    void theNextFrameLetsAPickedEdgeGo() throws Exception {
        onFx(() -> controller.playback.runUntil(Pseudocode.PRICE));
        settle();
        clickIn(
                "#map",
                new Selection.OfEdge(state().instance().requiredEdges().get(0).id()));
        press(KeyCode.DOWN);

        assertThat(fromFx(model::explanation).title()).isEqualTo("Pricing grows routes as labels");
    }

    @Test
    void aPickedEdgeShowsItsNgSetAndABoundedOneItsValue() throws Exception {
        onFx(() -> controller.playback.runToNode("2"));
        settle();
        Constraint branch = state().node(2).branch().orElseThrow();
        int edge = ((Quantity.Deadheading) branch.quantity()).edge();
        assertThat(wordsIn("#map"))
                .contains("%s (≥ %d)"
                        .formatted(
                                Notation.number(state().node(2).relaxation().z().get(edge)), branch.limit()));

        Edge required = state().instance().requiredEdges().get(0);
        clickIn("#map", new Selection.OfEdge(required.id()));

        assertThat(text("#explanation-text"))
                .contains("Its ng-set is {" + state().instance().ends(required.id()));
        assertThat(wordsIn("#map")).contains("its ng-set");
    }
}
