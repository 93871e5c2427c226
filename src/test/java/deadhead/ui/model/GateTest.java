package deadhead.ui.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import deadhead.io.library.Bundled;
import deadhead.trace.Choice;
import deadhead.trace.Event;
import deadhead.trace.Event.NodeStarted;
import deadhead.trace.Settings;
import deadhead.trace.state.Run;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A made-up solver starts the nodes 0, 1 and 2, on a thread of its own. */
@Timeout(60)
class GateTest {
    private static final List<Event> STEPS = List.of(new NodeStarted(0), new NodeStarted(1), new NodeStarted(2));
    private static final Run FRESH = Run.fresh(Bundled.named("five-streets"), Settings.textbook());

    private final List<Choice> choices = new CopyOnWriteArrayList<>();

    private Thread solver(Gate gate) {
        Thread thread = new Thread(() -> STEPS.forEach(step -> {
            gate.publish(step);
            gate.choice().ifPresent(choices::add);
        }));
        thread.start();
        return thread;
    }

    private static void awaitPause(Gate gate, Thread solver, int events) {
        while (gate.eventsFrom(0).size() < events || solver.getState() != Thread.State.WAITING) {
            Thread.yield();
        }
    }

    private static Run known(List<Event> events) {
        return new Run(FRESH.instance(), FRESH.settings(), null, List.of(), events);
    }

    @Test
    void theSolverWaitsAfterTheEventThatEndsAStep() throws InterruptedException {
        Gate gate = new Gate(FRESH);
        gate.open(event -> event.node() == 1, 0);
        Thread solver = solver(gate);

        awaitPause(gate, solver, 2);
        assertThat(gate.eventsFrom(0)).isEqualTo(STEPS.subList(0, 2));

        gate.cancel();
        solver.join();
        assertThat(gate.cancelled()).isTrue();
        assertThat(gate.eventsFrom(2)).containsExactly(STEPS.get(2));
    }

    @Test
    void aMoveIsTakenOnlyWhereTheSolverWaits() throws InterruptedException {
        Gate gate = new Gate(FRESH);
        Thread solver = solver(gate);
        awaitPause(gate, solver, 1);

        assertThat(gate.offer(new Run.Move(0, new Choice.OpenNode(7)))).isFalse();
        assertThat(gate.offer(new Run.Move(1, new Choice.OpenNode(8)))).isTrue();

        gate.open(event -> false, 1);
        solver.join();
        assertThat(choices).containsExactly(new Choice.OpenNode(8));
    }

    @Test
    void knownEventsAreRepeatedWithoutAPauseAndLoggedOnce() throws InterruptedException {
        Gate gate = new Gate(known(STEPS.subList(0, 2)));
        gate.open(event -> false, 2);

        solver(gate).join();

        assertThat(gate.eventsFrom(0)).isEqualTo(STEPS);
    }

    @Test
    void aSolverThatTakesOtherStepsThanTheRecordIsStopped() {
        Gate gate = new Gate(known(STEPS));

        assertThatThrownBy(() -> gate.publish(new NodeStarted(5))).hasMessageContaining("did not repeat");
    }
}
