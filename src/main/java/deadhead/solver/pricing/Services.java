package deadhead.solver.pricing;

import deadhead.model.Step;
import deadhead.solver.common.Budget;
import deadhead.solver.common.LimitReached;
import deadhead.solver.common.Problem;
import deadhead.trace.relaxation.LoadLimits;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The nodes of the pricing graph: each required edge in each direction. Service 2r drives the edge of rank r from u to
 * v, and 2r + 1 drives it back, so that {@code service ^ 1} reverses and {@code service / 2} is the rank.
 */
final class Services {

    final int count;

    /** The number that stands for the depot, where a walk starts. */
    final int depot;

    final long capacity;

    /** How many light services a route may make. The capacity alone would hardly stop their repeating. */
    final int mostLight;

    final List<Group> groups;
    private final Step[] steps;

    Services(Problem problem, Budget budget) {
        count = 2 * problem.required().size();
        if (8L * count * count > budget.memory()) {
            throw new LimitReached("Pricing between %d required edges does not fit in memory.".formatted(count / 2));
        }
        depot = count;
        LoadLimits limits = LoadLimits.of(problem.instance());
        capacity = limits.capacity();
        mostLight = limits.mostLight();
        steps = problem.required().stream()
                .map(edge -> new Step(edge.id(), edge.u(), edge.v(), true))
                .flatMap(step -> Stream.of(step, step.reversed()))
                .toArray(Step[]::new);

        Map<Long, List<Integer>> byDemand = IntStream.range(0, count)
                .boxed()
                .collect(Collectors.groupingBy(
                        service -> problem.required().get(service / 2).demand(), TreeMap::new, Collectors.toList()));
        groups = byDemand.entrySet().stream()
                .map(group -> new Group(group.getKey(), limits.light(group.getKey()), group.getValue()))
                .toList();
    }

    Step step(int service) {
        return steps[service];
    }

    /** The services of one demand; {@code light} is 1 if they are light. */
    record Group(long demand, int light, List<Integer> services) {}
}
