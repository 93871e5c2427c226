package deadhead.ui.model;

import deadhead.model.Instance;
import deadhead.trace.Event;
import deadhead.trace.Event.CutsAdded;
import deadhead.trace.Event.Finished;
import deadhead.trace.Event.Priced;
import deadhead.trace.Event.Relaxed;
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
import java.util.function.Predicate;

/** The events of a run so far, with the bounds after each, and the places where a step can end. */
public final class History {

    private final Map<StepSize, List<Integer>> stops = new EnumMap<>(StepSize.class);
    private final Replay replay;

    /** How many events come before the root's first master. */
    private int beforeMaster = Integer.MAX_VALUE;

    History(Instance instance, Settings settings) {
        replay = new Replay(instance, settings);
    }

    void add(Event event) {
        if (event instanceof Priced || (event instanceof Relaxed relaxed && !relaxed.oneIndex())) {
            beforeMaster = Math.min(beforeMaster, size());
        }
        replay.apply(event);
        Arrays.stream(StepSize.values())
                .filter(stepSize -> endOfStep(size() - 1, stepSize).test(event))
                .forEach(stepSize -> growingStops(stepSize).add(size()));
    }

    /** Where a step from this position ends. By iteration is for column generation, so it passes over the rounds of the one-index LP. */
    public Predicate<Event> endOfStep(int position, StepSize stepSize) {
        return stepSize == StepSize.ITERATION && position <= beforeMaster
                ? event -> !(event instanceof CutsAdded || (event instanceof Relaxed relaxed && relaxed.oneIndex()))
                : stepSize::stopsAt;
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
