package deadhead.solver.pricing;

import deadhead.solver.common.Budget;
import deadhead.solver.common.LimitReached;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The labelling algorithm: it grows walks from the depot one service at a time, in order of load, and keeps those that
 * no other dominates. Only loads that occur are visited, so the magnitude of Q does not matter.
 */
final class Labelling {
    static final int EXACT = Integer.MAX_VALUE;
    static final long ANY_WORK = Long.MAX_VALUE;
    private static final int BYTES_PER_LABEL = 80;

    /** With fine loads, a label takes about as long as this many comparisons. */
    private static final int WORK_PER_LABEL = 2000;

    private final Budget budget;
    private final double tolerance;
    private final Services services;
    private final Transitions transitions;
    private final LabelMemory memories;
    private final @Nullable CompletionBounds bounds;
    private final ParetoFront[] fronts;
    private final List<LoadBucket> buckets = new ArrayList<>();

    private final Backlog[] backlogs;

    /** Those that are not empty, by the load that their first bucket leads to. */
    private final Queue<Backlog> ready = new PriorityQueue<>();

    private final long[] memory;
    private long reach;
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
        backlogs = IntStream.range(0, services.groups.size())
                .mapToObj(Backlog::new)
                .toArray(Backlog[]::new);
    }

    /** Extends the walks whose load is at most {@code reach}, and gives all walks by rising load. */
    List<LoadBucket> run(long reach) {
        return run(reach, ANY_WORK);
    }

    /** The same, but it throws {@link TooHard} past so much work, counted in comparisons. */
    List<LoadBucket> run(long reach, long mostWork) {
        this.reach = reach;
        add(new LoadBucket(0, 0, List.of(new Label(null, services.depot, 0, new long[memories.words], 0))));
        // Each group of services works through the buckets in order, and the next bucket is the least that one reaches.
        while (!ready.isEmpty()) {
            build(ready.element().load, ready.element().light);
            if (comparisons + WORK_PER_LABEL * labels > mostWork) {
                throw new TooHard();
            }
        }
        return buckets;
    }

    /** About how many pairs of labels were compared. */
    long comparisons() {
        return comparisons;
    }

    private void build(long load, int light) {
        List<Label> members = new ArrayList<>();
        while (!ready.isEmpty() && ready.element().load == load && ready.element().light == light) {
            Backlog backlog = ready.remove();
            LoadBucket source = backlog.sources.remove();
            for (int service : backlog.members) {
                extend(source, service, light);
                fronts[service].collect(members);
            }
            backlog.queueUp();
        }
        if (!members.isEmpty()) {
            add(new LoadBucket(load, light, members));
            count(members.size());
        }
    }

    private void add(LoadBucket bucket) {
        buckets.add(bucket);
        if (bucket.load <= reach) {
            for (Backlog backlog : backlogs) {
                backlog.offer(bucket);
            }
        }
    }

    /** A label that arrives at the service at this cost or more is dominated, or cannot end as a negative route. */
    private double limit(LoadBucket source, int service) {
        double hopeless = bounds == null
                ? Double.POSITIVE_INFINITY
                : transitions.fleet - tolerance - bounds.least(service ^ 1, services.capacity - source.load);
        return Math.min(hopeless, fronts[service].ceiling() + transitions.reward[service]);
    }

    /** The inner loop. Nearly every label fails the first comparison, and only one that is kept allocates. */
    private void extend(LoadBucket source, int service, int light) {
        ParetoFront front = fronts[service];
        double[] into = transitions.into[service];
        double reward = transitions.reward[service];
        double cheapest = transitions.cheapestInto[service];
        double limit = limit(source, service);
        double[] costs = source.costs;
        int[] lasts = source.services;
        for (int i = 0; i < costs.length && costs[i] + cheapest < limit; i++) {
            double arrival = costs[i] + into[lasts[i]];
            if (arrival < limit && !Bits.has(source.labels[i].memory, service / 2)) {
                arrival += memories.serve(source.labels[i].memory, service / 2, memory);
                comparisons += front.size();
                if (arrival < limit && !front.dominates(arrival - reward, memory, light)) {
                    front.add(new Label(source.labels[i], service, arrival - reward, memory.clone(), light));
                    limit = Math.min(limit, front.ceiling() + reward);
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

    /** The buckets that one group of services has yet to extend, lightest first. */
    private final class Backlog implements Comparable<Backlog> {
        private final int position;
        private final Services.Group group;
        private final int[] members;
        private final Queue<LoadBucket> sources = new ArrayDeque<>();

        /** Where the first of them leads. */
        private long load;

        private int light;

        Backlog(int position) {
            this.position = position;
            group = services.groups.get(position);
            members = group.services().stream().mapToInt(Integer::intValue).toArray();
        }

        void offer(LoadBucket bucket) {
            if (bucket.load + group.demand() <= services.capacity
                    && bucket.light + group.light() <= services.mostLight
                    && isWorthExtending(bucket)) {
                sources.add(bucket);
                if (sources.size() == 1) {
                    queueUp();
                }
            }
        }

        void queueUp() {
            while (!sources.isEmpty() && !isWorthExtending(sources.element())) {
                sources.remove();
            }
            if (!sources.isEmpty()) {
                load = sources.element().load + group.demand();
                light = sources.element().light + group.light();
                ready.add(this);
            }
        }

        /** With fine loads a bucket has one label, which seldom is. The limits only ever fall, so a no is final. */
        private boolean isWorthExtending(LoadBucket bucket) {
            if (bucket.labels.length > 1) {
                return true;
            }
            for (int service : members) {
                if (bucket.costs[0] + transitions.into[service][bucket.services[0]] < limit(bucket, service)) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public int compareTo(Backlog other) {
            return load != other.load
                    ? Long.compare(load, other.load)
                    : light != other.light ? light - other.light : position - other.position;
        }
    }
}
