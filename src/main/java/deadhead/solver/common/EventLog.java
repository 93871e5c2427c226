package deadhead.solver.common;

import deadhead.trace.Event;
import deadhead.trace.Event.CutsAdded;
import deadhead.trace.Event.NodeSolved;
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
        nodes += event instanceof NodeSolved ? 1 : 0;
        columns += event instanceof Priced priced ? priced.added() : 0;
        if (event instanceof CutsAdded added) {
            added.cuts().forEach(cut -> cuts.set(cut.id()));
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
