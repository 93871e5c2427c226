package deadhead.solver.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The labels of one load and one count of light services, cheapest first, laid out for a fast scan. */
final class LoadBucket {
    /** The bits of a sort key that hold the position. */
    private static final long POSITION = (1L << 31) - 1;

    final long load;
    final int light;
    final Label[] labels;
    final double[] costs;
    final int[] services;

    LoadBucket(long load, int light, List<Label> members) {
        this.load = load;
        this.light = light;
        labels = cheapestFirst(members);
        costs = new double[labels.length];
        services = new int[labels.length];
        for (int i = 0; i < labels.length; i++) {
            costs[i] = labels[i].cost;
            services[i] = labels[i].service;
        }
    }

    static List<Label> labelsOf(List<LoadBucket> buckets) {
        List<Label> labels = new ArrayList<>();
        buckets.forEach(bucket -> Collections.addAll(labels, bucket.labels));
        return labels;
    }

    /** A stable sort. Sorting numbers is far quicker than sorting objects, so it sorts by the costs' leading digits, and then mends the order. */
    private static Label[] cheapestFirst(List<Label> members) {
        long[] keys = new long[members.size()];
        for (int i = 0; i < keys.length; i++) {
            long bits = Double.doubleToRawLongBits(members.get(i).cost);
            long inOrder = bits < 0 ? bits ^ Long.MAX_VALUE : bits;
            keys[i] = (inOrder & ~POSITION) | i;
        }
        Arrays.sort(keys);
        Label[] sorted = new Label[keys.length];
        for (int i = 0; i < keys.length; i++) {
            Label label = members.get((int) (keys[i] & POSITION));
            int at = i;
            for (; at > 0 && sorted[at - 1].cost > label.cost; at--) {
                sorted[at] = sorted[at - 1];
            }
            sorted[at] = label;
        }
        return sorted;
    }
}
