package deadhead.solver.pricing;

import deadhead.model.Route;
import deadhead.model.ShortestPaths;
import deadhead.model.Step;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.trace.relaxation.Duals;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Routes as they are really driven: from one service to the next by a shortest path under the true costs, and always by the same one. */
final class ShortestRoutes {
    private final Problem problem;
    private final Services services;

    /** To the start of each service. The way home from a service is the way out to its reverse. */
    private final ShortestPaths[] toStart;

    private final BitSet[][] passed;

    ShortestRoutes(Problem problem, Services services) {
        this.problem = problem;
        this.services = services;
        passed = new BitSet[services.count][services.count + 1];
        Map<Integer, ShortestPaths> byVertex = new HashMap<>();
        toStart = IntStream.rangeClosed(0, services.count)
                .mapToObj(next -> byVertex.computeIfAbsent(services.start(next), problem.network()::shortestPaths))
                .toArray(ShortestPaths[]::new);
    }

    /** The cost of the deadheading. The first may be the depot. */
    double between(int last, int next) {
        return toStart[next].distance(services.end(last));
    }

    /** The required edges, by rank, that this deadheading passes and pays for. Callers must not change the set. */
    BitSet passed(int last, int next) {
        if (passed[next][last] == null) {
            passed[next][last] = new BitSet();
            toStart[next].pathFrom(services.end(last)).stream()
                    .map(step -> problem.instance().edge(step.edge()))
                    .filter(edge -> edge.required() && edge.cost() > 0)
                    .forEach(edge -> passed[next][last].set(problem.rank(edge.id())));
        }
        return passed[next][last];
    }

    double home(int last) {
        return between(services.depot, last ^ 1);
    }

    /** What these duals charge for each of those paths. */
    Transitions transitions(Budget budget, RouteSpace space, Duals duals) {
        return new Transitions(
                problem,
                budget,
                space,
                duals,
                next -> toStart[next].measuredBy(edge -> duals.price().get(edge.id())));
    }

    Route route(int[] order) {
        List<Step> steps = new ArrayList<>();
        int last = services.depot;
        for (int next : order) {
            steps.addAll(toStart[next].pathFrom(services.end(last)));
            steps.add(services.step(next));
            last = next;
        }
        steps.addAll(new Route(toStart[last ^ 1].pathFrom(services.end(services.depot)))
                .reversed()
                .steps());
        return new Route(steps);
    }
}
