package deadhead.solver.heuristics;

import deadhead.model.Edge;
import deadhead.model.ShortestPaths;
import deadhead.solver.common.Budget;
import deadhead.solver.common.LimitReached;
import deadhead.solver.common.Problem;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The required edges as the heuristics see them: numbered by rank, with the distances between their ends. */
final class Tasks {
    /** The depot's number among the terminals, which are the depot and the ends of required edges. */
    static final int DEPOT = 0;

    final int count;
    final long capacity;
    final long[] demand;

    /** The two ends of each task, as terminals. */
    final int[] u;

    final int[] v;
    final long[][] distance;

    Tasks(Problem problem, Budget budget) {
        List<Edge> required = problem.required();
        count = required.size();
        capacity = problem.instance().capacity();
        demand = required.stream().mapToLong(Edge::demand).toArray();
        Map<Integer, Integer> terminals =
                new LinkedHashMap<>(Map.of(problem.instance().depot(), DEPOT));
        IntUnaryOperator terminal = vertex -> terminals.computeIfAbsent(vertex, absent -> terminals.size());
        u = required.stream().mapToInt(Edge::u).map(terminal).toArray();
        v = required.stream().mapToInt(Edge::v).map(terminal).toArray();
        if (8L * terminals.size() * terminals.size() + 4L * count * count > budget.memory()) {
            throw new LimitReached("The distances between %d required edges do not fit in memory.".formatted(count));
        }
        distance = terminals.keySet().stream()
                .map(source -> {
                    budget.check();
                    ShortestPaths paths = problem.network().shortestPaths(source);
                    return terminals.keySet().stream()
                            .mapToLong(target -> (long) paths.distance(target))
                            .toArray();
                })
                .toArray(long[][]::new);
    }

    /** The shortest way from a terminal to either end of a task. */
    long reach(int terminal, int task) {
        return Math.min(distance[terminal][u[task]], distance[terminal][v[task]]);
    }

    /** All tasks, the nearest to this one first. */
    int[] nearestTo(int task) {
        return IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingLong(
                        other -> other == task ? -1 : reach(u[task], other) + reach(v[task], other)))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
