package deadhead.trace;

import deadhead.trace.branching.Quantity;
import deadhead.trace.relaxation.Inequality.Family;
import java.util.List;

/** A decision that the user takes in the algorithm's place. */
public sealed interface Choice {
    record OpenNode(int node) implements Choice {}

    record BranchOn(Quantity quantity) implements Choice {}

    record AddCut(Family family, List<Integer> vertices) implements Choice {}
}
