package deadhead.ui.model;

import deadhead.solver.common.Monitor;
import deadhead.trace.Event;
import deadhead.trace.Event.Finished;
import deadhead.trace.Thinning;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Stands between the solver's thread and the window's. It logs events, and holds the solver at the end of a step. */
final class Gate implements Monitor {
    private final List<Event> log = new ArrayList<>();
    private final Thinning thinning = Thinning.forThisHeap();

    /** The event at which to close; null while closed. */
    private @Nullable Predicate<Event> until;

    private volatile boolean cancelled;

    @Override
    public synchronized void publish(Event event) {
        log.add(thinning.apply(event));
        if (until != null && until.test(event)) {
            until = null;
        }
        if (!(event instanceof Finished)) {
            await();
        }
    }

    @Override
    public boolean cancelled() {
        return cancelled;
    }

    /** Blocks while the gate is closed. */
    synchronized void await() {
        try {
            while (until == null && !cancelled) {
                wait();
            }
        } catch (InterruptedException e) {
            cancelled = true;
            Thread.currentThread().interrupt();
        }
    }

    /** Lets the solver run to such an event, unless it has logged events that the caller has not seen yet. */
    synchronized void open(Predicate<Event> stop, int seen) {
        if (seen == log.size()) {
            until = stop;
            notifyAll();
        }
    }

    /** The solver will wait after its next event. */
    synchronized void close() {
        until = null;
    }

    synchronized void cancel() {
        cancelled = true;
        notifyAll();
    }

    synchronized List<Event> eventsFrom(int position) {
        return List.copyOf(log.subList(position, log.size()));
    }
}
