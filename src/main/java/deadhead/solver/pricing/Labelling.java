package deadhead.solver.pricing;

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

    private final LabellingWork work;
    private final double threshold;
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
    /** The walks of up to half the capacity, once they are known and asked to bound the heavier ones. */
    private @Nullable CompletionBounds lightHalves;

    private long reach;

    /**
     * @param bounds from a labelling without the penalties of subset rows
     * @param threshold only routes of a lower reduced cost are wanted
     * @param beam if it is finite, at most that many labels of a service go on at a time, and routes can be missed
     */
    Labelling(
            LabellingWork work,
            double threshold,
            Services services,
            Transitions transitions,
            LabelMemory memories,
            int beam,
            @Nullable CompletionBounds bounds) {
        this.work = work;
        this.threshold = threshold;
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
        start(reach);
        buildUpTo(services.capacity);
        return buckets;
    }

    /** All walks that may begin a wanted route. The rest of a heavy one is a light one reversed, so few heavy ones are kept. */
    List<LoadBucket> runPastHalfway() {
        start(services.capacity);
        buildUpTo(Joining.halfway(services));
        lightHalves = new CompletionBounds(services, buckets);
        buildUpTo(services.capacity);
        return buckets;
    }

    private void start(long reach) {
        this.reach = reach;
        add(new LoadBucket(0, 0, List.of(Label.atTheDepot(services, memories))));
    }

    /** Each group of services works through the buckets in order, and the next bucket is the least that one reaches. */
    private void buildUpTo(long load) {
        while (!ready.isEmpty() && ready.element().load <= load) {
            build(ready.element().load, ready.element().light);
        }
    }

    private void build(long load, int light) {
        List<Label> members = new ArrayList<>();
        while (!ready.isEmpty() && ready.element().load == load && ready.element().light == light) {
            Backlog backlog = ready.remove();
            LoadBucket source = backlog.sources.remove();
            for (int service : backlog.members) {
                extend(source, service, load, light);
                fronts[service].collect(members);
            }
            backlog.queueUp();
        }
        if (!members.isEmpty()) {
            add(new LoadBucket(load, light, members));
        }
        work.count(members.size(), memories);
    }

    private void add(LoadBucket bucket) {
        buckets.add(bucket);
        if (bucket.load <= reach) {
            for (Backlog backlog : backlogs) {
                backlog.offer(bucket);
            }
        }
    }

    /** A label that arrives at the service at this cost or more cannot end as a wanted route. */
    private double hopeless(LoadBucket source, int service) {
        CompletionBounds rest = lightHalves != null && source.load > Joining.halfway(services) ? lightHalves : bounds;
        return rest == null
                ? Double.POSITIVE_INFINITY
                : transitions.fleet + threshold - rest.least(service ^ 1, services.room(source.load));
    }

    /** The inner loop. Nearly every label fails the first comparison, and only one that is kept allocates. */
    private void extend(LoadBucket source, int service, long load, int light) {
        ParetoFront front = fronts[service];
        double[] into = transitions.into[service];
        double reward = transitions.reward[service];
        double cheapest = transitions.cheapestInto[service];
        double limit = Math.min(hopeless(source, service), front.ceiling() + reward);
        double[] costs = source.costs;
        int[] lasts = source.services;
        for (int i = 0; i < costs.length && costs[i] + cheapest < limit; i++) {
            double arrival = costs[i] + into[lasts[i]];
            if (arrival < limit && !Bits.has(source.labels[i].memory, service / 2)) {
                arrival += memories.serve(source.labels[i].memory, service / 2, memory);
                work.comparisons += front.size();
                // A light half may have paid the same penalty, so against it the penalty does not count.
                double limitWithPenalty = lightHalves == null ? limit : front.ceiling() + reward;
                if (arrival < limitWithPenalty && !front.dominates(arrival - reward, memory, light)) {
                    front.add(new Label(source.labels[i], service, load, arrival - reward, memory.clone(), light));
                    limit = Math.min(limit, front.ceiling() + reward);
                }
            }
        }
        if (costs.length > 512) {
            work.budget.check();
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
                    && lightAfter(bucket) <= services.limits.mostLight()) {
                sources.add(bucket);
                if (sources.size() == 1) {
                    queueUp();
                }
            }
        }

        void queueUp() {

            if (!sources.isEmpty()) {
                load = sources.element().load + group.demand();
                light = lightAfter(sources.element());
                ready.add(this);
            }
        }

        private int lightAfter(LoadBucket bucket) {
            return services.limits.lightAfter(bucket.light, group.light());
        }

        @Override
        public int compareTo(Backlog other) {
            return load != other.load
                    ? Long.compare(load, other.load)
                    : light != other.light ? light - other.light : position - other.position;
        }
    }
}
