package deadhead.testing;

import deadhead.model.Edge;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The optimum by dynamic programming over all subsets of the required edges. It shares no code with the solver. */
public final class BruteForce {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private BruteForce() {}

    /** Infinite when no solution fits the fleet. */
    public static double optimum(Instance instance, Fleet fleet) {
        double[] tour = tours(instance);
        double[] covered = new double[tour.length];
        Arrays.fill(covered, 1, covered.length, NONE);
        double best = fleet.min() == 0 ? covered[tour.length - 1] : NONE;
        for (int routes = 1;
                routes <= Math.min(fleet.max(), instance.requiredEdges().size());
                routes++) {
            double[] next = new double[tour.length];
            for (int set = 0; set < tour.length; set++) {
                next[set] = NONE;
                for (int part = set; part > 0; part = (part - 1) & set) {
                    next[set] = Math.min(next[set], covered[set ^ part] + tour[part]);
                }
            }
            covered = next;
            best = routes >= fleet.min() ? Math.min(best, covered[tour.length - 1]) : best;
        }
        return best;
    }

    /** Floyd and Warshall. */
    public static double[][] distances(Instance instance, ToDoubleFunction<Edge> length) {
        int count = instance.vertices().size();
        double[][] distance = new double[count][count];
        for (int vertex = 0; vertex < count; vertex++) {
            Arrays.fill(distance[vertex], NONE);
            distance[vertex][vertex] = 0;
        }
        for (Edge edge : instance.edges()) {
            distance[edge.u()][edge.v()] = Math.min(distance[edge.u()][edge.v()], length.applyAsDouble(edge));
            distance[edge.v()][edge.u()] = distance[edge.u()][edge.v()];
        }
        for (int via = 0; via < count; via++) {
            for (double[] from : distance) {
                for (int to = 0; to < count; to++) {
                    from[to] = Math.min(from[to], from[via] + distance[via][to]);
                }
            }
        }
        return distance;
    }

    /** The cheapest single route for each subset. */
    public static double[] tours(Instance instance) {
        List<Edge> required = instance.requiredEdges();
        double[][] distance = distances(instance, Edge::cost);
        double[][] standing = new double[1 << required.size()][distance.length];
        Arrays.stream(standing).forEach(row -> Arrays.fill(row, NONE));
        standing[0] = distance[instance.depot()];
        double[] tour = new double[standing.length];
        for (int set = 0; set < standing.length; set++) {
            long load = 0;
            for (int last = 0; last < required.size(); last++) {
                if ((set >> last & 1) == 1) {
                    Edge edge = required.get(last);
                    double[] before = standing[set ^ (1 << last)];
                    load += edge.demand();
                    for (int at = 0; at < distance.length; at++) {
                        standing[set][at] = Math.min(
                                standing[set][at],
                                edge.cost()
                                        + Math.min(
                                                before[edge.u()] + distance[edge.v()][at],
                                                before[edge.v()] + distance[edge.u()][at]));
                    }
                }
            }
            tour[set] = load <= instance.capacity() ? standing[set][instance.depot()] : NONE;
        }
        return tour;
    }
}
