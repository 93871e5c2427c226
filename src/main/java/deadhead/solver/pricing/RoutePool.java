package deadhead.solver.pricing;

import deadhead.model.Route;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.solver.common.Work;
import deadhead.trace.relaxation.Duals;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The routes that {@link Enumeration} has listed, each as its services in order. Immutable. */
public final class RoutePool {
    private final ShortestRoutes shortest;
    private final List<int[]> orders;

    RoutePool(ShortestRoutes shortest, List<int[]> orders) {
        this.shortest = shortest;
        this.orders = orders;
    }

    public int size() {
        return orders.size();
    }

    private Route route(int index) {
        return shortest.route(orders.get(index));
    }

    public List<Route> routes() {
        return orders.stream().map(shortest::route).toList();
    }

    /** Each route's reduced cost, which is infinite if the space or the duals forbid the route. */
    public Prices priced(Problem problem, Budget budget, RouteSpace space, Duals duals) {
        return budget.time(Work.PRICING, () -> {
            Transitions transitions = shortest.transitions(budget, space, duals);
            LabelMemory memories = new LabelMemory(problem, space.core(), duals.cuts());
            double[] costs = new double[size()];
            long[] memory = new long[memories.words];
            long[] after = new long[memories.words];
            for (int i = 0; i < costs.length; i++) {
                Arrays.fill(memory, 0);
                double cost = -transitions.fleet;
                int last = space.services().depot;
                for (int next : orders.get(i)) {
                    cost += transitions.into[next][last]
                            - transitions.reward[next]
                            + memories.serve(memory, next / 2, after);
                    System.arraycopy(after, 0, memory, 0, memory.length);
                    last = next;
                }
                costs[i] = cost + transitions.home(last);
            }
            return new Prices(costs);
        });
    }

    /** The pool's reduced costs under one dual solution. */
    public final class Prices {
        private final double[] costs;

        private Prices(double[] costs) {
            this.costs = costs;
        }

        public DoubleStream all() {
            return Arrays.stream(costs);
        }

        /** The pool without the routes that cost more. */
        public RoutePool upTo(double limit) {
            return new RoutePool(shortest, indices(limit).mapToObj(orders::get).toList());
        }

        /** The cheapest few of the routes that cost no more, the best first. */
        public List<Route> cheapest(int most, double limit) {
            return indices(limit)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> costs[i]))
                    .limit(most)
                    .map(RoutePool.this::route)
                    .toList();
        }

        private IntStream indices(double limit) {
            return IntStream.range(0, costs.length).filter(i -> costs[i] <= limit && Double.isFinite(costs[i]));
        }
    }
}
