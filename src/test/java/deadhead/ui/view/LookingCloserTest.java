package deadhead.ui.view;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.trace.Event;
import deadhead.trace.Event.BoundsFixed;
import deadhead.trace.Event.CutsAdded;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.StepSize;
import deadhead.ui.model.Detail;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("display")
class LookingCloserTest extends WindowFixture {
    @Test
    void separationAndFixingComeToTheFrontAndASolvedNodeLeavesTheTreeThere() throws TimeoutException {
        open("market-town");
        onFx(() -> model.pace.stepSize.set(StepSize.PHASE));
        stepTo(CutsAdded.class);
        assertThat(String.join(" ", wordsIn("#walkthrough"))).contains("component");
        click("#frame-next");
        assertThat(text("#explanation-title")).isEqualTo("The support graph");

        stepTo(NodeSolved.class);
        assertThat(fromFx(() -> model.detail.shown().pane())).isEqualTo(Detail.Pane.TREE);
        click("#walkthrough-pane");
        assertThat(wordsIn("#walkthrough")).contains("integer program", "every capacity cut");

        stepTo(BoundsFixed.class);
        assertThat(String.join(" ", wordsIn("#walkthrough"))).contains("(VI.5)", "(VI.6)");
    }

    private void stepTo(Class<? extends Event> type) throws TimeoutException {
        do {
            onFx(controller.playback::step);
            settle();
        } while (!type.isInstance(state().last().orElseThrow()));
    }
}
