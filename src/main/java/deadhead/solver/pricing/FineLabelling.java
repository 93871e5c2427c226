package deadhead.solver.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * The labelling algorithm for true loads that are fine. Hardly two labels share a load, so there are no buckets to work
 * through: it takes the lightest labels from a queue, and tries every service after each. Labels stop at half the capacity.
 */
final class FineLabelling {
    private static final Comparator<Label> LIGHTEST_FIRST = Comparator.comparingLong(label -> label.load);
    private static final Comparator<Label> CHEAPEST_FIRST = Comparator.comparingDouble(label -> label.cost);

    private final LabellingWork work;
    private final Services services;
    private final Transitions transitions;
    private final LabelMemory memories;
    private final ParetoFront[] fronts;
    private final Queue<Label> queue = new PriorityQueue<>(LIGHTEST_FIRST);
    private final List<Label> done = new ArrayList<>();
    private final BitSet changed = new BitSet();
    private final long[] memory;

    /** By the next service reversed: a label that arrives at this cost or more is dominated, or cannot end as a wanted route. */
    private final double[] limit;

    FineLabelling(LabellingWork work, Services services, Transitions transitions, LabelMemory memories, int beam) {
        this.work = work;
        this.services = services;
        this.transitions = transitions;
        this.memories = memories;
        fronts = new ParetoFront[services.count];
        Arrays.setAll(fronts, service -> new ParetoFront(memories, beam));
        memory = new long[memories.words];

        limit = new double[services.count];
        Arrays.fill(limit, Double.POSITIVE_INFINITY);
        queue.add(Label.atTheDepot(services, memories));
    }

    /** The labels by rising load. Those within a window of loads compete as if they weighed the same, so few are kept. */
    List<Label> inWindows(long window) {
        long end = 0;
        while (!queue.isEmpty()) {
            end = Math.max(end, queue.element().load) + window;
            extendUpTo(end);
        }
        done.sort(LIGHTEST_FIRST);
        return done;
    }

    /** The labels by rising load, without those that the bounds keep from ending under the threshold. */
    List<Label> exact(CompletionBounds bounds, double threshold) {
        long boundedDownTo = Long.MAX_VALUE;
        while (!queue.isEmpty()) {
            long load = queue.element().load;
            long room = services.room(load);
            if (room < boundedDownTo) {
                boundedDownTo = bounds.roundDown(room);
                Arrays.setAll(
                        limit,
                        reversed -> Math.min(
                                limit[reversed], transitions.fleet + threshold - bounds.least(reversed, room)));
            }
            extendUpTo(load);
        }
        return done;
    }

    private void extendUpTo(long load) {
        List<Label> batch = new ArrayList<>();
        while (!queue.isEmpty() && queue.element().load <= load) {
            batch.add(queue.remove());
        }
        batch.sort(CHEAPEST_FIRST);
        for (Label label : batch) {
            done.add(label);
            if (label.load <= Joining.halfway(services)) {
                extend(label);
            }
        }
        for (int service = changed.nextSetBit(0); service >= 0; service = changed.nextSetBit(service + 1)) {
            fronts[service].collect(queue);
        }
        changed.clear();
        work.count(batch.size(), memories);
    }

    /** The inner loop, in which nearly every service fails the one comparison. */
    private void extend(Label label) {
        double[] onward = transitions.outOf(label.service);
        for (int reversed = 0; reversed < limit.length; reversed++) {
            if (label.cost + onward[reversed] < limit[reversed]) {
                serve(label, reversed ^ 1, label.cost + onward[reversed]);
            }
        }
    }

    private void serve(Label label, int service, double arrival) {
        long load = label.load + services.demand(service);
        int light = services.limits.lightAfter(label.light, services.isLight(service));
        if (Bits.has(label.memory, service / 2) || load > services.capacity || light > services.limits.mostLight()) {
            return;
        }
        ParetoFront front = fronts[service];
        double cost = arrival + memories.serve(label.memory, service / 2, memory) - transitions.reward[service];
        work.comparisons += front.size();
        if (cost < front.ceiling() && !front.dominates(cost, memory, light)) {
            front.add(new Label(label, service, load, cost, memory.clone(), light));
            changed.set(service);
            limit[service ^ 1] = Math.min(limit[service ^ 1], front.ceiling() + transitions.reward[service]);
        }
    }
}
