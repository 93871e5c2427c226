package deadhead.solver.pricing;

import deadhead.solver.common.Budget;
import deadhead.solver.common.LimitReached;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The labelling algorithm: it grows walks from the depot one service at a time, in order of load, and keeps those that
 * no other dominates. Only loads that occur are visited, so the magnitude of Q does not matter.
 */
final class Labelling {
    static final int EXACT = Integer.MAX_VALUE;
    private static final int BYTES_PER_LABEL = 80;

    private final Budget budget;
    private final double tolerance;
    private final Services services;
    private final Transitions transitions;
    private final LabelMemory memories;
    private final @Nullable CompletionBounds bounds;
    private final ParetoFront[] fronts;
    private final List<LoadBucket> buckets = new ArrayList<>();
    private final long[] memory;
    private long labels;
    private long comparisons;

    /** With a finite {@code beam}, at most that many labels of a service go on at a time, and routes can be missed. */
    Labelling(
            Budget budget,
            double tolerance,
            Services services,
            Transitions transitions,
            LabelMemory memories,
            int beam,
            @Nullable CompletionBounds bounds) {
        this.budget = budget;
        this.tolerance = tolerance;
        this.services = services;
        this.transitions = transitions;
        this.memories = memories;
        this.bounds = bounds;
        fronts = new ParetoFront[services.count];
        Arrays.setAll(fronts, service -> new ParetoFront(memories, beam));
        memory = new long[memories.words];
    }

    /** Extends the walks whose load is at most {@code reach}, and gives all walks by rising load. */
    List<LoadBucket> run(long reach) {
        buckets.add(new LoadBucket(0, 0, List.of(new Label(null, services.depot, 0, new long[memories.words], 0))));
        // Each group of services works through the buckets in order, and the next bucket is the least that one reaches.
        int[] sources = new int[services.groups.size()];
        while (true) {
            long load = Long.MAX_VALUE;
            int light = 0;
            for (int g = 0; g < sources.length; g++) {
                Services.Group group = services.groups.get(g);
                if (sources[g] < buckets.size() && buckets.get(sources[g]).load <= reach) {
                    LoadBucket source = buckets.get(sources[g]);
                    if (source.load + group.demand() < load
                            || (source.load + group.demand() == load && source.light + group.light() < light)) {
                        load = source.load + group.demand();
                        light = source.light + group.light();
                    }
                }
            }
            if (load > services.capacity) {
                return buckets;
            }
            build(load, light, sources, reach);
        }
    }

    /** About how many pairs of labels were compared. */
    long comparisons() {
        return comparisons;
    }

    private void build(long load, int light, int[] sources, long reach) {
        List<Label> members = new ArrayList<>();
        for (int g = 0; g < sources.length; g++) {
            Services.Group group = services.groups.get(g);
            LoadBucket source = sources[g] < buckets.size() ? buckets.get(sources[g]) : null;
            if (source != null && source.load + group.demand() == load && source.light + group.light() == light) {
                sources[g]++;
                if (source.load <= reach && light <= services.mostLight) {
                    for (int service : group.services()) {
                        extend(source, service, light);
                        fronts[service].collect(members);
                    }
                }
            }
        }
        if (!members.isEmpty()) {
            buckets.add(new LoadBucket(load, light, members));
            count(members.size());
        }
    }

    /** The inner loop. Nearly every label fails the first comparison, and only one that is kept allocates. */
    private void extend(LoadBucket source, int service, int light) {
        ParetoFront front = fronts[service];
        double[] into = transitions.into[service];
        double reward = transitions.reward[service];
        double cheapest = transitions.cheapestInto[service];
        double hopeless = bounds == null
                ? Double.POSITIVE_INFINITY
                : transitions.fleet - tolerance - bounds.least(service ^ 1, services.capacity - source.load);
        double limit = Math.min(hopeless, front.ceiling() + reward);
        double[] costs = source.costs;
        int[] lasts = source.services;
        for (int i = 0; i < costs.length && costs[i] + cheapest < limit; i++) {
            double arrival = costs[i] + into[lasts[i]];
            if (arrival < limit && !Bits.has(source.labels[i].memory, service / 2)) {
                arrival += memories.serve(source.labels[i].memory, service / 2, memory);
                comparisons += front.size();
                if (arrival < limit && !front.dominates(arrival - reward, memory, light)) {
                    front.add(new Label(source.labels[i], service, arrival - reward, memory.clone(), light));
                    limit = Math.min(hopeless, front.ceiling() + reward);
                }
            }
        }
        if (costs.length > 512) {
            budget.check();
        }
    }

    private void count(int more) {
        labels += more;
        budget.check();
        if (labels * (BYTES_PER_LABEL + 8L * memories.words) > budget.memory()) {
            throw new LimitReached("Pricing needs more labels than fit in memory. Smaller ng-sets need fewer.");
        }
    }
}
