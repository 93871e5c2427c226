package deadhead.solver.pricing;

import java.util.Arrays;
import java.util.List;

/**
 * For each service and load, the least cost of a walk from the depot that ends so. The graph is undirected, so a way
 * home is such a walk reversed, and the labels of a lenient labelling bound the completions of a stricter one. They may
 * also have been made with demands rounded down, since the true load of a walk is then no less.
 */
final class CompletionBounds {
    /** Every load is a multiple of this, in the instance's own units. */
    private final long step;

    /** By service, and by load in steps. */
    private final double[][] least;

    CompletionBounds(Services services, List<LoadBucket> buckets) {
        step = services.unit * services.divisor;

        least = new double[services.count][(int) (services.capacity / services.divisor) + 1];
        Arrays.stream(least).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        for (LoadBucket bucket : buckets.subList(1, buckets.size())) {
            int load = (int) (bucket.load / services.divisor);
            for (int i = 0; i < bucket.costs.length; i++) {
                least[bucket.services[i]][load] = Math.min(least[bucket.services[i]][load], bucket.costs[i]);
            }
        }
        for (double[] row : least) {
            for (int load = 1; load < row.length; load++) {
                row[load] = Math.min(row[load], row[load - 1]);
            }
        }
    }

    /** Of the walks that end with the service and carry at most the load. */
    double least(int service, long load) {
        return least[service][(int) (load / step)];
    }

    /** The least load that has the same bounds as this one. */
    long roundDown(long load) {
        return load - load % step;
    }

    /** Of two walks that end with these services and together fit the capacity. */
    double leastPair(int service, int other) {
        double[] one = least[service];
        double[] two = least[other];
        double best = Double.POSITIVE_INFINITY;
        for (int load = 0; load < one.length; load++) {
            double sum = one[load] + two[one.length - 1 - load];
            best = sum < best ? sum : best;
        }
        return best;
    }
}
