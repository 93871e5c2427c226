package deadhead.solver.large;

import deadhead.model.Edge;
import deadhead.model.Fleet;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.solver.heuristics.BinPacking;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The first routes of a large map. When the fleet is too small for them, it gives up distance for fuller vehicles. */
record Construction(Problem problem, Streets streets, Budget budget) {
    /** See {@link NearestService#routes}. */
    private static final List<Integer> PATIENCE = List.of(8, 200, 5000);

    /** How many vertices are searched for the way between two edges that packing has put in one vehicle. */
    private static final int REACH = 2000;

    /** Empty when no way was found to fit the demands in the fleet. */
    Optional<List<Chain>> routes() {
        Fleet fleet = problem.fleet();
        List<Chain> scanned = List.of();
        for (int patience : PATIENCE) {
            scanned = NearestService.routes(streets, patience, budget);
            List<Chain> split = LinearSplit.routes(Chain.of(streets, scanned), streets.capacity);
            List<Chain> routes = split.size() <= fleet.max() ? split : scanned;
            if (routes.size() <= fleet.max()) {
                return Optional.of(atLeast(fleet.min(), routes));
            }
        }
        return repacked(scanned).map(routes -> atLeast(fleet.min(), routes));
    }

    /** Packing takes no notice of distance, so it gets as few of the routes as will do: the emptiest, and then those nearest to the depot. */
    private Optional<List<Chain>> repacked(List<Chain> scanned) {
        int most = problem.fleet().max();
        List<Chain> routes = scanned.stream()
                .sorted(Comparator.comparingLong(Chain::load).thenComparingLong(route -> route.way(0)))
                .toList();
        for (int count = 2; count < 2 * routes.size(); count += 1 + count / 4) {
            List<Chain> kept = routes.subList(Math.min(count, routes.size()), routes.size());
            Chain order = Chain.of(streets, routes.subList(0, routes.size() - kept.size()));
            List<Edge> edges = IntStream.range(0, order.size())
                    .mapToObj(i -> streets.edge(order.service(i)))
                    .toList();
            List<List<Integer>> groups = BestFit.groups(edges, streets.capacity);
            if (kept.size() + groups.size() <= most) {
                return Optional.of(Stream.concat(kept.stream(), serve(groups, order).stream())
                        .toList());
            }
        }
        return BinPacking.pack(problem, most) instanceof BinPacking.Verdict.Fits fits
                ? Optional.of(serve(fits.groups(), Chain.of(streets, routes)))
                : Optional.empty();
    }

    /** A route for each group of edges, which keeps them in the order given. */
    private List<Chain> serve(List<List<Integer>> groups, Chain order) {
        int[] position = new int[streets.edges.length];
        for (int i = 0; i < order.size(); i++) {
            position[streets.edge(order.service(i)).id()] = i;
        }
        Surroundings near = new Surroundings(streets, REACH);
        List<Chain> routes = new ArrayList<>();
        for (List<Integer> group : groups) {
            int[] services = group.stream()
                    .mapToInt(edge -> position[edge])
                    .sorted()
                    .map(order::service)
                    .toArray();
            long[] ways = new long[services.length];
            for (int i = 1; i < services.length; i++) {
                budget.check();
                ways[i] = near.way(streets.to(services[i - 1]), streets.from(services[i]));
            }
            routes.add(new Chain(streets, services, ways));
        }
        return routes;
    }

    /** Cuts routes in two where that costs least, until there are that many. */
    private List<Chain> atLeast(int count, List<Chain> routes) {
        if (routes.size() >= count) {
            return routes;
        }
        Chain all = Chain.of(streets, routes);
        boolean[] cut = new boolean[all.size() + 1];
        int end = 0;
        for (Chain route : routes) {
            end += route.size();
            cut[end] = true;
        }
        IntStream.range(1, all.size())
                .filter(link -> !cut[link])
                .boxed()
                .sorted(Comparator.comparingLong(all::detourHome))
                .limit((long) count - routes.size())
                .forEach(link -> cut[link] = true);
        List<Chain> more = new ArrayList<>();
        int start = 0;
        for (int link = 1; link <= all.size(); link++) {
            if (cut[link]) {
                more.add(all.part(start, link));
                start = link;
            }
        }
        return more;
    }
}
