package deadhead.solver.heuristics;

import java.util.Arrays;

/**
 * One vehicle's order of services, each driven in whichever direction is best. Dynamic programming from both ends
 * gives the optimal orientation, and prices any insertion in constant time. Immutable.
 */
final class Tour {
    final int[] order;
    final long load;

    /** The cost of the deadheading. */
    final long cost;

    private final Tasks tasks;

    /** Stops 0 and n + 1 are the depot. Entries 2i and 2i + 1 are the two ends of stop i. */
    private final int[] ends;

    /** The least cost from the depot through stop i, leaving it at that end. */
    private final long[] ahead;

    /** The least cost from stop i, entered at that end, back to the depot. */
    private final long[] behind;

    Tour(Tasks tasks, int... order) {
        this.tasks = tasks;
        this.order = order;
        int stops = order.length + 2;
        ends = new int[2 * stops];
        long sum = 0;
        for (int i = 0; i < order.length; i++) {
            ends[2 * i + 2] = tasks.u[order[i]];
            ends[2 * i + 3] = tasks.v[order[i]];
            sum += tasks.demand[order[i]];
        }
        load = sum;
        ahead = new long[2 * stops];
        behind = new long[2 * stops];
        for (int at = 2, back = 2 * stops - 4; at < 2 * stops; at += 2, back -= 2) {
            step(ahead, at - 2, at);
            step(behind, back + 2, back);
        }
        cost = behind[0];
    }

    int size() {
        return order.length;
    }

    /** The cost with the task served after the first {@code position} services. */
    long costWith(int task, int position) {
        int u = tasks.u[task];
        int v = tasks.v[task];
        return least(
                join(ahead, position, u) + join(behind, position + 1, v),
                join(ahead, position, v) + join(behind, position + 1, u));
    }

    Tour with(int task, int position) {
        int[] longer = Arrays.copyOf(order, order.length + 1);
        System.arraycopy(order, position, longer, position + 1, order.length - position);
        longer[position] = task;
        return new Tour(tasks, longer);
    }

    /** Without the services from position {@code from} up to, but not including, {@code to}. */
    Tour without(int from, int to) {
        int[] shorter = Arrays.copyOf(order, order.length - (to - from));
        System.arraycopy(order, to, shorter, from, order.length - to);
        return new Tour(tasks, shorter);
    }

    /** This tour's first {@code length} services, and then the other's from a position on. */
    Tour spliced(int length, Tour other, int from) {
        int[] joined = Arrays.copyOf(order, length + other.size() - from);
        System.arraycopy(other.order, from, joined, length, other.size() - from);
        return new Tour(tasks, joined);
    }

    /** With the services from position {@code from} up to, but not including, {@code to} in reverse order. */
    Tour reversed(int from, int to) {
        int[] turned = order.clone();
        for (int i = from; i < to; i++) {
            turned[i] = order[from + to - 1 - i];
        }
        return new Tour(tasks, turned);
    }

    int positionOf(int task) {
        for (int position = 0; position < order.length; position++) {
            if (order[position] == task) {
                return position;
            }
        }
        return -1;
    }

    long overload() {
        return Math.max(0, load - tasks.capacity);
    }

    /** For each service, whether the optimal orientation drives it from u to v. */
    boolean[] orientation() {
        boolean[] forward = new boolean[order.length];
        int at = Tasks.DEPOT;
        for (int i = 0; i < order.length; i++) {
            int u = 2 * i + 2;
            forward[i] = tasks.distance[at][ends[u]] + behind[u] <= tasks.distance[at][ends[u + 1]] + behind[u + 1];
            at = ends[forward[i] ? u + 1 : u];
        }
        return forward;
    }

    /** The least cost of a table at a stop, plus the way between that stop and the terminal. */
    private long join(long[] table, int stop, int terminal) {
        long[] distance = tasks.distance[terminal];
        return least(table[2 * stop] + distance[ends[2 * stop]], table[2 * stop + 1] + distance[ends[2 * stop + 1]]);
    }

    /** Fills in a table's two entries for a stop from those for the stop next to it. A stop is entered at its other end. */
    private void step(long[] table, int known, int stop) {
        long[] first = tasks.distance[ends[stop]];
        long[] second = tasks.distance[ends[stop + 1]];
        int one = ends[known];
        int other = ends[known + 1];
        table[stop] = least(table[known] + second[one], table[known + 1] + second[other]);
        table[stop + 1] = least(table[known] + first[one], table[known + 1] + first[other]);
    }

    /** Math.min on longs compiles to a jump, which the processor would guess wrong half of the time. */
    private static long least(long a, long b) {
        long difference = a - b;
        return b + (difference & (difference >> 63));
    }
}
