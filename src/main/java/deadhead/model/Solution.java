package deadhead.model;

import java.util.List;

/** Routes that claim to solve an instance at a cost. {@link SolutionChecker} says whether they do. */
public record Solution(List<Route> routes, long cost) {
    public Solution {
        routes = List.copyOf(routes);
    }

    public static Solution of(Instance instance, List<Route> routes) {
        return new Solution(
                routes, routes.stream().mapToLong(route -> route.cost(instance)).sum());
    }
}
