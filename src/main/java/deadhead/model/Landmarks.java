package deadhead.model;

import java.util.Arrays;

/**
 * Lower bounds on distances, from the distances to a few vertices far apart (Goldberg and Harrelson, 2005). By the
 * triangle inequality, d(u, v) ≥ |d(u, l) − d(v, l)| for every landmark l.
 */
final class Landmarks {
    private static final int COUNT = 8;

    /** Distances are cut off here, since a double might have rounded a longer one. */
    private static final double EXACT = 0x1p50;

    private final double[][] distances = new double[COUNT][];

    /** Each landmark after the first is the vertex farthest from those before it. */
    Landmarks(Network network, int first) {
        double[] toNearest = new double[network.size()];
        Arrays.fill(toNearest, EXACT);
        int farthest = first;
        for (int i = 0; i < COUNT; i++) {
            ShortestPaths paths = network.shortestPaths(farthest);
            distances[i] = new double[network.size()];
            toNearest[farthest] = 0;
            for (int at = 0; at < network.size(); at++) {
                distances[i][at] = paths.reaches(at) ? Math.min(paths.distance(at), EXACT) : 0;
                toNearest[at] = Math.min(toNearest[at], distances[i][at]);
                farthest = toNearest[at] > toNearest[farthest] ? at : farthest;
            }
        }
    }

    /** No path between the two is shorter. */
    double lowerBound(int u, int v) {
        double best = 0;
        for (double[] distance : distances) {
            best = Math.max(best, Math.abs(distance[u] - distance[v]));
        }
        return best;
    }
}
