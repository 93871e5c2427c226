package deadhead.ui.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import deadhead.io.library.Bundled;
import deadhead.model.Instance;
import deadhead.testing.Runs;
import deadhead.trace.Choice;
import deadhead.trace.Event;
import deadhead.trace.Milestone;
import deadhead.trace.Settings;
import deadhead.trace.state.Run;
import java.util.List;
import org.junit.jupiter.api.Test;

/** On a recorded run of five-streets, which needs no solver and no window. */
class SessionTest {
    private final Instance instance = Bundled.named("five-streets");
    private final List<Event> events = Runs.solve(instance, Settings.textbook()).events();
    private final Session session = new Session(new Run(instance, Settings.textbook(), null, List.of(), events), 0);

    @Test
    void seekingStopsAfterTheFirstEventThatPasses() {
        session.seek(Milestone.CUT);

        assertThat(session.state().events().stream().filter(Milestone.CUT))
                .containsExactly(session.state().last().orElseThrow());
        assertThat(session.isBusy()).isFalse();
    }

    @Test
    void goingBackShowsTheEarlierStateAndKeepsTheRun() {
        session.seek(Milestone.END);
        assertThat(session.canAdvance()).isFalse();

        session.goTo(0);

        assertThat(session.state().bounds().lower()).isEqualTo(instance.serviceCost());
        assertThat(session.state().best()).isNull();
        assertThat(session.run().events()).isEqualTo(events);
        assertThat(session.canAdvance()).isTrue();
    }

    @Test
    void aMoveInThePastNeedsANewRun() {
        session.goTo(2);

        assertThat(session.offer(new Run.Move(2, new Choice.OpenNode(0)))).isFalse();
        assertThat(session.run().moves()).isEmpty();
    }

    @Test
    void aPositionThatTheRunHasNotReachedIsRefused() {
        assertThatThrownBy(() -> session.goTo(events.size() + 1)).isInstanceOf(IndexOutOfBoundsException.class);
    }
}
