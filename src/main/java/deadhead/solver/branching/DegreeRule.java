package deadhead.solver.branching;

import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.solver.common.Problem;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Quantity;
import deadhead.trace.branching.Restrictions;
import deadhead.trace.relaxation.Relaxation;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A vehicle that reaches a vertex leaves it again, so each degree is even. An odd one is cut off too, though z is integer.
 * The same holds for a set of vertices, and around a part of the map that few streets lead into, such a branch lifts both
 * children far more.
 */
record DegreeRule(Problem problem, int mostSets) implements BranchingRule {
    private static final int MOST_SETS = 12;

    /** A vertex at a free edge cannot be branched on, so a map with one needs sets all the same. */
    static DegreeRule ofVertices(Problem problem) {
        return new DegreeRule(
                problem, problem.instance().edges().stream().anyMatch(edge -> edge.cost() == 0) ? MOST_SETS : 0);
    }

    DegreeRule andSets() {
        return new DegreeRule(problem, MOST_SETS);
    }

    @Override
    public List<Branching> candidates(Relaxation relaxation, Restrictions restrictions) {
        Instance instance = problem.instance();
        double[] degrees = relaxation.degrees(instance);
        Stream<Branching> vertices = IntStream.range(0, degrees.length)
                .filter(vertex -> EdgeValues.isFractional(degrees[vertex] / 2)
                        && BranchingRule.isWorthBranching(new Quantity.Degree(vertex), instance, restrictions))
                .mapToObj(vertex -> betweenEvenNumbers(new Quantity.Degree(vertex), degrees[vertex]));
        return Stream.concat(vertices, mostSets > 0 ? sets(relaxation.z(), restrictions) : Stream.empty())
                .toList();
    }

    private Stream<Branching> sets(EdgeValues z, Restrictions restrictions) {
        return new UnevenSets(problem, z)
                .find().stream()
                        .filter(set -> BranchingRule.isWorthBranching(set.quantity(), problem.instance(), restrictions))
                        .limit(mostSets)
                        .map(set -> betweenEvenNumbers(set.quantity(), set.degree()));
    }

    private static Branching betweenEvenNumbers(Quantity quantity, double degree) {
        int below = 2 * (int) (degree / 2);
        return new Branching(quantity, degree, below, below + 2);
    }
}
