package deadhead.solver.heuristics;

import deadhead.model.Edge;
import deadhead.model.Instance;
import deadhead.solver.common.Problem;
import java.util.List;

/**
 * The sizes by which an annealing measures its temperature and its overloads.
 *
 * @param meanCost of an edge
 * @param firstPenalty for one unit of overload
 */
public record Scale(double meanCost, double firstPenalty) {
    /** An edge of more than this many times the median cost is an outlier. */
    private static final int OUTLIER = 20;

    public static Scale of(Problem problem) {
        double meanCost = Math.max(1, meanCost(problem.instance()));
        return new Scale(
                meanCost,
                4
                        * meanCost
                        * problem.required().size()
                        / Math.max(1, problem.instance().totalDemand()));
    }

    /** Without the few very dear edges, such as closed roads or a long bridge, which say nothing of the usual move. */
    private static double meanCost(Instance instance) {
        List<Edge> usable = instance.usableEdges();
        long[] positive = usable.stream()
                .mapToLong(Edge::cost)
                .filter(cost -> cost > 0)
                .sorted()
                .toArray();
        long median = positive.length == 0 ? 0 : positive[positive.length / 2];
        return usable.stream()
                .mapToLong(Edge::cost)
                .filter(cost -> cost <= OUTLIER * median)
                .average()
                .orElse(1);
    }
}
