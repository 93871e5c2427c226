package deadhead.solver.heuristics;

import deadhead.solver.common.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Path scanning (Golden, DeArmon and Baker 1983) orders the tasks, always going to the nearest one that fits; Split
 * (Ulusoy 1985) then cuts that order into tours in the best way.
 */
final class PathScanning {
    private final Tasks tasks;
    private final Budget budget;

    PathScanning(Tasks tasks, Budget budget) {
        this.tasks = tasks;
        this.budget = budget;
    }

    /** The best of three rules for ties: end far from the depot, end near it, or far while half empty and then near. */
    Plan construct() {
        return Stream.<LongPredicate>of(load -> true, load -> false, load -> 2 * load < tasks.capacity)
                .map(this::scan)
                .map(this::split)
                .min(Comparator.comparingLong(Plan::cost))
                .orElseThrow();
    }

    private int[] scan(LongPredicate headOutward) {
        int[] order = new int[tasks.count];
        BitSet served = new BitSet();
        int at = Tasks.DEPOT;
        long load = 0;
        for (int position = 0; position < order.length; position++) {
            budget.check();
            int task = nearest(at, load, served, headOutward.test(load));
            if (task < 0) {
                at = Tasks.DEPOT;
                load = 0;
                task = nearest(at, load, served, headOutward.test(load));
            }
            order[position] = task;
            served.set(task);
            load += tasks.demand[task];
            at = farEnd(at, task);
        }
        return order;
    }

    private int nearest(int at, long load, BitSet served, boolean outward) {
        Comparator<Integer> nearer = Comparator.<Integer>comparingLong(task -> tasks.reach(at, task))
                .thenComparingLong(task -> (outward ? -1 : 1) * tasks.distance[Tasks.DEPOT][farEnd(at, task)]);
        return IntStream.range(0, tasks.count)
                .filter(task -> !served.get(task) && load + tasks.demand[task] <= tasks.capacity)
                .boxed()
                .min(nearer)
                .orElse(-1);
    }

    private int farEnd(int at, int task) {
        return tasks.distance[at][tasks.u[task]] <= tasks.distance[at][tasks.v[task]] ? tasks.v[task] : tasks.u[task];
    }

    /** A shortest path over the positions, where each arc is a tour that fits. */
    private Plan split(int[] order) {
        long[] best = new long[order.length + 1];
        int[] start = new int[order.length + 1];
        Arrays.fill(best, 1, best.length, Long.MAX_VALUE);
        for (int from = 0; from < order.length; from++) {
            budget.check();
            // The two ends at which the tour so far can stand, and the least cost of standing there.
            int u = Tasks.DEPOT;
            int v = Tasks.DEPOT;
            long atU = 0;
            long atV = 0;
            long load = 0;
            for (int to = from; to < order.length && load + tasks.demand[order[to]] <= tasks.capacity; to++) {
                int task = order[to];
                load += tasks.demand[task];
                long enteringV =
                        Math.min(atU + tasks.distance[u][tasks.v[task]], atV + tasks.distance[v][tasks.v[task]]);
                atV = Math.min(atU + tasks.distance[u][tasks.u[task]], atV + tasks.distance[v][tasks.u[task]]);
                atU = enteringV;
                u = tasks.u[task];
                v = tasks.v[task];
                long cost = best[from]
                        + Math.min(atU + tasks.distance[u][Tasks.DEPOT], atV + tasks.distance[v][Tasks.DEPOT]);
                if (cost < best[to + 1]) {
                    best[to + 1] = cost;
                    start[to + 1] = from;
                }
            }
        }
        List<Tour> tours = new ArrayList<>();
        for (int to = order.length; to > 0; to = start[to]) {
            tours.add(new Tour(tasks, Arrays.copyOfRange(order, start[to], to)));
        }
        return new Plan(tours);
    }
}
