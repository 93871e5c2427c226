package deadhead.solver.pricing;

import static java.util.Objects.requireNonNull;

import deadhead.model.Route;
import deadhead.model.ShortestPaths;
import deadhead.model.Step;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.Inequality;
import deadhead.trace.relaxation.Relaxation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/**
 * The arcs of the pricing graph under one dual solution: what it costs to go on from one service to the next. That is
 * the shortest path between them under w, less what the lifted cuts and the branches on successions pay for it.
 */
final class Transitions {
    /** {@code into[next][last]}, where {@code last} may be the depot. */
    final double[][] into;

    /** The least entry of each row. */
    final double[] cheapestInto;

    final double[] reward;

    /** γ. */
    final double fleet;

    /** The row that {@link #into} would have for the depot. */
    private final double[] intoDepot;

    private final Problem problem;
    private final Services services;

    /** The depot and the ends of required edges, each with its shortest paths. */
    private final Map<Integer, ShortestPaths> paths = new LinkedHashMap<>();

    Transitions(Problem problem, Budget budget, RouteSpace space, Duals duals) {
        this(
                problem,
                budget,
                space,
                duals,
                next -> problem.network()
                        .shortestPaths(
                                space.services().start(next),
                                edge -> duals.price().get(edge.id())));
    }

    /** With given paths to the start of each service, whose distances are under w. */
    Transitions(Problem problem, Budget budget, RouteSpace space, Duals duals, IntFunction<ShortestPaths> pathsTo) {
        this.problem = problem;
        services = space.services();
        fleet = duals.fleet();
        reward = new double[services.count];
        Arrays.setAll(
                reward, service -> duals.reward().get(services.step(service).edge()));
        int[] ends = new int[services.count + 1];
        Arrays.setAll(ends, services::end);
        into = deadheading(budget, pathsTo, ends);
        for (Relaxation.CutRow row : duals.cuts()) {
            if (row.cut().inequality() instanceof Inequality.OnCrossings cut) {
                payAcross(
                        last -> last != services.depot
                                && cut.isInside(services.step(last).edge(), ends[last]),
                        row.dual() / cut.crossingsPerUnit());
            }
        }
        duals.bonuses().forEach(this::pay);
        space.close(into);
        cheapestInto = new double[services.count];
        for (int next = 0; next < services.count; next++) {
            into[next][next] = Double.POSITIVE_INFINITY;
            into[next][next ^ 1] = Double.POSITIVE_INFINITY;
            cheapestInto[next] = least(into[next]);
        }
        intoDepot = new double[services.count + 1];
        Arrays.setAll(intoDepot, last -> last == services.depot ? Double.POSITIVE_INFINITY : home(last));
    }

    /** The graph is undirected, so the way home is the way out to the same service reversed. */
    double home(int last) {
        return into[last ^ 1][services.depot];
    }

    /** The routes of the first few walks, no two of which serve the same edges. */
    List<Route> routes(List<Walk> walks, int most) {
        Set<BitSet> seen = new HashSet<>();
        List<Route> routes = new ArrayList<>();
        for (int i = 0; i < walks.size() && routes.size() < most; i++) {
            List<Integer> order = walks.get(i).services();
            BitSet served = new BitSet();
            order.forEach(service -> served.set(service / 2));
            if (seen.add(served)) {
                routes.add(route(order));
            }
        }
        return routes;
    }

    /** The transitions into a service or the depot, by the last service. */
    double[] into(int next) {
        return next == services.depot ? intoDepot : into[next];
    }

    /** Those out of a service or the depot, by the next service reversed. They are the ones into its reverse. */
    double[] outOf(int last) {
        return last == services.depot ? intoDepot : into[last ^ 1];
    }

    /** The route that makes these services, and deadheads between them by shortest paths under w. */
    Route route(List<Integer> order) {
        List<Step> steps = new ArrayList<>();
        int at = problem.instance().depot();
        for (int service : order) {
            Step step = services.step(service);
            steps.addAll(requireNonNull(paths.get(step.from())).pathFrom(at));
            steps.add(step);
            at = step.to();
        }
        steps.addAll(requireNonNull(paths.get(problem.instance().depot())).pathFrom(at));
        return new Route(steps);
    }

    private double[][] deadheading(Budget budget, IntFunction<ShortestPaths> pathsTo, int[] ends) {
        double[][] costs = new double[services.count][ends.length];
        for (int next = 0; next <= services.count; next++) {
            if (!paths.containsKey(services.start(next))) {
                budget.check();
                paths.put(services.start(next), pathsTo.apply(next));
            }
        }
        for (int next = 0; next < services.count; next++) {
            ShortestPaths toStart = requireNonNull(paths.get(services.start(next)));
            for (int last = 0; last < ends.length; last++) {
                costs[next][last] = toStart.distance(ends[last]);
            }
        }
        return costs;
    }

    /** Pays each transition that leads from a service that ends inside to one that starts outside, or the reverse. */
    private void payAcross(IntPredicate endsInside, double amount) {
        double[] fromInside = new double[services.count + 1];
        double[] fromOutside = new double[services.count + 1];
        for (int last = 0; last < fromInside.length; last++) {
            (endsInside.test(last) ? fromInside : fromOutside)[last] = amount;
        }
        for (int next = 0; next < services.count; next++) {
            double[] row = into[next];
            double[] pay = endsInside.test(next ^ 1) ? fromOutside : fromInside;
            for (int last = 0; last < row.length; last++) {
                row[last] -= pay[last];
            }
        }
    }

    private void pay(Duals.Bonus bonus) {
        int first = 2 * problem.rank(bonus.pair().first());
        int second = 2 * problem.rank(bonus.pair().second());
        for (int one = first; one < first + 2; one++) {
            for (int other = second; other < second + 2; other++) {
                into[one][other] -= bonus.value();
                into[other][one] -= bonus.value();
            }
        }
    }

    private static double least(double[] row) {
        double least = Double.POSITIVE_INFINITY;
        for (double cost : row) {
            least = cost < least ? cost : least;
        }
        return least;
    }
}
