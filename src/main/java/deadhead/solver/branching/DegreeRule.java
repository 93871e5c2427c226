package deadhead.solver.branching;

import deadhead.model.EdgeValues;
import deadhead.solver.common.Problem;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Quantity;
import deadhead.trace.branching.Restrictions;
import deadhead.trace.relaxation.Relaxation;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A vehicle that reaches a vertex leaves it again, so each degree is even. An odd one is cut off too, though z is integer. */
record DegreeRule(Problem problem) implements BranchingRule {
    /** Surplus z can keep making a neighbour odd instead, so a path branches on one vertex at most this often. */
    private static final int MOST_BRANCHINGS = 3;

    @Override
    public List<Branching> candidates(Relaxation relaxation, Restrictions restrictions) {
        double[] degrees = relaxation.degrees(problem.instance());
        return IntStream.range(0, degrees.length)
                .filter(vertex ->
                        EdgeValues.isFractional(degrees[vertex] / 2) && isWorthBranching(vertex, restrictions))
                .mapToObj(vertex -> {
                    int below = 2 * (int) (degrees[vertex] / 2);
                    return new Branching(new Quantity.Degree(vertex), degrees[vertex], below, below + 2);
                })
                .toList();
    }

    /** Beside a free edge, the upper branch is met at no cost and with no change of routes. */
    private boolean isWorthBranching(int vertex, Restrictions restrictions) {
        Quantity degree = new Quantity.Degree(vertex);
        return Arrays.stream(problem.network().incident(vertex)).allMatch(edge -> edge.cost() > 0 || edge.isLoop())
                && restrictions.branches().stream()
                                .filter(branch -> branch.quantity().equals(degree))
                                .count()
                        < MOST_BRANCHINGS;
    }
}
