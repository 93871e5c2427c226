package deadhead.solver.pricing;

import java.util.Arrays;
import java.util.List;

/**
 * For each service and load, the least cost of a walk from the depot that ends so. The graph is undirected, so a way
 * home is such a walk reversed, and the labels of a lenient labelling bound the completions of a stricter one.
 */
final class CompletionBounds {
    private final long[][] loads;
    private final double[][] costs;
    private final int[] sizes;

    CompletionBounds(Services services, List<LoadBucket> buckets) {
        loads = new long[services.count][8];
        costs = new double[services.count][8];
        sizes = new int[services.count];
        for (LoadBucket bucket : buckets.subList(1, buckets.size())) {
            for (int i = 0; i < bucket.costs.length; i++) {
                record(bucket.services[i], bucket.load, bucket.costs[i]);
            }
        }
    }

    /** Of the walks that end with the service and carry at most the load. */
    double least(int service, long load) {
        int found = Arrays.binarySearch(loads[service], 0, sizes[service], load);
        int heaviest = found >= 0 ? found : -found - 2;
        return heaviest < 0 ? Double.POSITIVE_INFINITY : costs[service][heaviest];
    }

    /** Of two walks that end with these services and together fit the capacity. */
    double leastPair(int service, int other, long capacity) {
        double least = Double.POSITIVE_INFINITY;
        int j = sizes[other] - 1;
        for (int i = 0; i < sizes[service]; i++) {
            while (j >= 0 && loads[service][i] + loads[other][j] > capacity) {
                j--;
            }
            if (j >= 0 && costs[service][i] + costs[other][j] < least) {
                least = costs[service][i] + costs[other][j];
            }
        }
        return least;
    }

    private void record(int service, long load, double cost) {
        int size = sizes[service];
        if (size > 0 && costs[service][size - 1] <= cost) {
            return;
        }
        if (size > 0 && loads[service][size - 1] == load) {
            size--;
        } else if (size == loads[service].length) {
            loads[service] = Arrays.copyOf(loads[service], 2 * size);
            costs[service] = Arrays.copyOf(costs[service], 2 * size);
        }
        loads[service][size] = load;
        costs[service][size] = cost;
        sizes[service] = size + 1;
    }
}
