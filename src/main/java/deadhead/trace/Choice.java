package deadhead.trace;

import deadhead.model.Route;
import deadhead.trace.branching.Quantity;
import deadhead.trace.relaxation.Inequality.Family;
import java.util.List;

/** A decision that the user, or a part that the user supplies, takes in the algorithm's place. */
public sealed interface Choice {
    record OpenNode(int node) implements Choice {}

    record BranchOn(Quantity quantity) implements Choice {}

    record AddCut(Family family, List<Integer> vertices) implements Choice {}

    /** The column of the next iteration, in place of those that pricing finds. */
    record AddRoute(Route route) implements Choice {}

    /** A heuristic's routes, which may be no solution. */
    record UseRoutes(List<Route> routes) implements Choice {}
}
