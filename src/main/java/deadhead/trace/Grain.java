package deadhead.trace;

/** How far one step goes. A step ends at the next event of its grain or a coarser one. */
public enum Grain {
    NODE,
    PHASE,
    ITERATION;

    public boolean stopsAt(Event event) {
        return event.grain().compareTo(this) <= 0;
    }
}
