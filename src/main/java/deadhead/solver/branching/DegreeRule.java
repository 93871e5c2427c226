package deadhead.solver.branching;

import deadhead.model.EdgeValues;
import deadhead.solver.common.Problem;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Quantity;
import deadhead.trace.branching.Restrictions;
import deadhead.trace.relaxation.Relaxation;
import java.util.List;
import java.util.stream.IntStream;

/** A vehicle that reaches a vertex leaves it again, so each degree is even. An odd one is cut off too, though z is integer. */
record DegreeRule(Problem problem) implements BranchingRule {

    @Override
    public List<Branching> candidates(Relaxation relaxation, Restrictions restrictions) {
        double[] degrees = relaxation.degrees(problem.instance());
        return IntStream.range(0, degrees.length)
                .filter(vertex -> EdgeValues.isFractional(degrees[vertex] / 2)
                        && BranchingRule.isWorthBranching(
                                new Quantity.Degree(vertex), problem.instance(), restrictions))
                .mapToObj(vertex -> {
                    int below = 2 * (int) (degrees[vertex] / 2);
                    return new Branching(new Quantity.Degree(vertex), degrees[vertex], below, below + 2);
                })
                .toList();
    }
}
