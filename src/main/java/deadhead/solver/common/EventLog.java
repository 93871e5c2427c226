package deadhead.solver.common;

import deadhead.trace.Event;
import deadhead.trace.Event.CutsAdded;
import deadhead.trace.Event.Priced;
import java.util.BitSet;
import java.util.function.Consumer;

/** Hands each event to the monitor, and counts what the result reports. The monitor's time is not solve time. */
public final class EventLog implements Consumer<Event> {
    private final Monitor monitor;
    private final Budget budget;
    private final BitSet cuts = new BitSet();
    private int columns;
    private int nodes;

    public EventLog(Monitor monitor, Budget budget) {
        this.monitor = monitor;
        this.budget = budget;
    }

    @Override
    public void accept(Event event) {
        switch (event.type()) {
            case NODE_SOLVED -> nodes++;
            case PRICED -> columns += ((Priced) event).added();
            case CUTS_ADDED -> ((CutsAdded) event).cuts().forEach(cut -> cuts.set(cut.id()));
            default -> {}
        }
        budget.pauseFor(() -> monitor.publish(event));
    }

    public int nodes() {
        return nodes;
    }

    public int columns() {
        return columns;
    }

    /** A cut that enters the LPs of several nodes counts once. */
    public int cuts() {
        return cuts.cardinality();
    }
}
