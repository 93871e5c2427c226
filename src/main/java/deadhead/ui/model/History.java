package deadhead.ui.model;

import deadhead.model.Instance;
import deadhead.trace.Bounds;
import deadhead.trace.Event;
import deadhead.trace.Event.Finished;
import deadhead.trace.Grain;
import deadhead.trace.Replay;
import deadhead.trace.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The events of a run so far, with the bounds after each, and the places where a step can end. */
public final class History {
    private final List<Event> events = new ArrayList<>();
    private final List<Bounds> bounds = new ArrayList<>();
    private final Map<Grain, List<Integer>> stops = new EnumMap<>(Grain.class);
    private final Replay head;

    History(Instance instance, Settings settings) {
        head = new Replay(instance, settings);
        bounds.add(head.bounds());
    }

    void add(Event event) {
        events.add(event);
        head.apply(event);
        bounds.add(head.bounds());
        Arrays.stream(Grain.values())
                .filter(grain -> grain.stopsAt(event))
                .forEach(grain -> growingStops(grain).add(events.size()));
    }

    public int size() {
        return events.size();
    }

    public List<Event> events() {
        return Collections.unmodifiableList(events);
    }

    public boolean isFinished() {
        return !events.isEmpty() && events.get(events.size() - 1) instanceof Finished;
    }

    public Bounds boundsAt(int position) {
        return bounds.get(position);
    }

    /** The start, each position that ends a step of this grain, and the latest one. */
    public List<Integer> stops(Grain grain) {
        List<Integer> known = new ArrayList<>(growingStops(grain));
        if (known.get(known.size() - 1) < events.size()) {
            known.add(events.size());
        }
        return known;
    }

    /** The end of the step before this position. */
    public int stopBefore(int position, Grain grain) {
        List<Integer> known = growingStops(grain);
        int found = Collections.binarySearch(known, position);
        return known.get(Math.max(0, found >= 0 ? found - 1 : -found - 2));
    }

    private List<Integer> growingStops(Grain grain) {
        return stops.computeIfAbsent(grain, absent -> new ArrayList<>(List.of(0)));
    }
}
