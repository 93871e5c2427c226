package deadhead.solver.heuristics;

import deadhead.model.Edge;
import deadhead.model.Instance;
import deadhead.model.ShortestPaths;
import deadhead.solver.common.Budget;
import deadhead.solver.common.LimitReached;
import deadhead.solver.common.Problem;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * What the heuristics put in order: tasks, each with two ends and a demand, and the distances between those ends. A task is a required
 * edge or, in a region of a large map, a stretch of a route.
 */
public final class Tasks {
    /** The depot's number among the terminals, which are the depot and the ends of tasks. */
    public static final int DEPOT = 0;

    final int count;
    final long capacity;
    final long[] demand;
    final long[] cost;

    /** The two ends of each task, as terminals. */
    final int[] u;

    final int[] v;
    final long[][] distance;

    /**
     * The ends of the edges are vertices.
     *
     * @param distances makes the table for a list of vertices, the depot first
     */
    public Tasks(Instance instance, List<Edge> tasks, Function<List<Integer>, long[][]> distances) {
        count = tasks.size();
        capacity = instance.capacity();
        demand = tasks.stream().mapToLong(Edge::demand).toArray();
        cost = tasks.stream().mapToLong(Edge::cost).toArray();

        Map<Integer, Integer> terminals = new LinkedHashMap<>(Map.of(instance.depot(), DEPOT));
        IntUnaryOperator terminal = vertex -> terminals.computeIfAbsent(vertex, absent -> terminals.size());
        u = tasks.stream().mapToInt(Edge::u).map(terminal).toArray();
        v = tasks.stream().mapToInt(Edge::v).map(terminal).toArray();
        distance = distances.apply(List.copyOf(terminals.keySet()));
    }

    /** The required edges, numbered by rank. */
    static Tasks of(Problem problem, Budget budget) {
        int count = problem.required().size();
        return new Tasks(problem.instance(), problem.required(), terminals -> {
            if (8L * terminals.size() * terminals.size() + 4L * count * count > budget.memory()) {
                throw new LimitReached(
                        "The distances between %d required edges do not fit in memory.".formatted(count));
            }
            return terminals.stream()
                    .map(source -> {
                        budget.check();
                        ShortestPaths paths = problem.network().shortestPaths(source);
                        return terminals.stream()
                                .mapToLong(target -> (long) paths.distance(target))
                                .toArray();
                    })
                    .toArray(long[][]::new);
        });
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
