package deadhead.ui.model;

import deadhead.model.Instance;
import deadhead.trace.Event;
import deadhead.trace.Event.Finished;
import deadhead.trace.Settings;
import deadhead.trace.StepSize;
import deadhead.trace.state.Bounds;
import deadhead.trace.state.Replay;
import deadhead.trace.state.SearchState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The events of a run so far, with the bounds after each, and the places where a step can end. */
public final class History {

    private final Map<StepSize, List<Integer>> stops = new EnumMap<>(StepSize.class);
    private final Replay replay;

    History(Instance instance, Settings settings) {
        replay = new Replay(instance, settings);
    }

    void add(Event event) {
        replay.apply(event);
        Arrays.stream(StepSize.values())
                .filter(stepSize -> stepSize.stopsAt(event))
                .forEach(stepSize -> growingStops(stepSize).add(size()));
    }

    public int size() {
        return replay.position();
    }

    public List<Event> events() {
        return replay.events();
    }

    boolean isFinished() {
        return size() > 0 && events().get(size() - 1) instanceof Finished;
    }

    SearchState stateAt(int position) {
        return replay.stateAt(position);
    }

    public Bounds boundsAt(int position) {
        return replay.boundsAt(position);
    }

    /** The start, each position that ends a step of this stepSize, and the latest one. */
    public List<Integer> stops(StepSize stepSize) {
        List<Integer> known = new ArrayList<>(growingStops(stepSize));
        if (known.get(known.size() - 1) < size()) {
            known.add(size());
        }
        return known;
    }

    /** The end of the step before this position. */
    public int stopBefore(int position, StepSize stepSize) {
        List<Integer> known = growingStops(stepSize);
        int found = Collections.binarySearch(known, position);
        return known.get(Math.max(0, found >= 0 ? found - 1 : -found - 2));
    }

    private List<Integer> growingStops(StepSize stepSize) {
        return stops.computeIfAbsent(stepSize, absent -> new ArrayList<>(List.of(0)));
    }
}
