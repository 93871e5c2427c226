package deadhead.solver.exact;

import deadhead.model.Route;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Set partitioning by dynamic programming over the sets of required edges, in whole numbers. With n edges it takes about 3ⁿ steps,
 * however weak the LP is.
 */
final class SubsetProgramme {
    static final int MOST_EDGES = 16;

    private static final long NONE = Long.MAX_VALUE;

    private SubsetProgramme() {}

    /** The cheapest of these routes that serve each edge once, within the fleet's bounds. No two may serve the same edges. */
    static Optional<List<Route>> cheapest(Problem problem, Budget budget, List<Route> routes) {
        int all = (1 << problem.required().size()) - 1;
        Route[] routeOf = new Route[all + 1];
        long[] costOf = unreached(all);
        for (Route route : routes) {
            int set = Arrays.stream(route.services())
                    .map(edge -> 1 << problem.rank(edge))
                    .sum();
            routeOf[set] = route;
            costOf[set] = route.cost(problem.instance());
        }

        // least[k][S] is the least cost of serving the set S with k routes, of which the last serves last[k][S].
        int most = Math.min(problem.fleet().max(), problem.required().size());
        long[][] least = new long[most + 1][];
        int[][] last = new int[most + 1][all + 1];
        Arrays.setAll(least, k -> unreached(all));
        least[0][0] = 0;
        for (int k = 1; k <= most; k++) {
            budget.check();
            for (int served = 0; served < all; served++) {
                if (least[k - 1][served] != NONE) {
                    addRoute(served, least[k - 1][served], costOf, least[k], last[k]);
                }
            }
        }

        return IntStream.rangeClosed(problem.fleet().min(), most)
                .boxed()
                .filter(k -> least[k][all] != NONE)
                .min(Comparator.comparingLong(k -> least[k][all]))
                .map(count -> {
                    List<Route> chosen = new ArrayList<>();
                    for (int k = count, served = all; k > 0; served -= last[k--][served]) {
                        chosen.add(routeOf[last[k][served]]);
                    }
                    return chosen;
                });
    }

    /** The order of the routes does not matter, so the next is the one that serves the first unserved edge. */
    private static void addRoute(int served, long cost, long[] costOf, long[] least, int[] last) {
        int unserved = least.length - 1 - served;
        int first = Integer.lowestOneBit(unserved);
        for (int set = unserved; set > 0; set = (set - 1) & unserved) {
            if ((set & first) != 0 && costOf[set] != NONE && cost + costOf[set] < least[served | set]) {
                least[served | set] = cost + costOf[set];
                last[served | set] = set;
            }
        }
    }

    private static long[] unreached(int all) {
        long[] costs = new long[all + 1];
        Arrays.fill(costs, NONE);
        return costs;
    }
}
