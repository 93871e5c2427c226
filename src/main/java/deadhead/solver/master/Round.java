package deadhead.solver.master;

import deadhead.model.Route;
import deadhead.trace.relaxation.Duals;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One round of pricing: the duals that it saw, the routes to add, and what it proves if it was exact.
 *
 * @param givenUp by how much central duals fall short of the master's value
 */
record Round(
        Duals duals,
        boolean smoothed,
        @Nullable Double givenUp,
        List<Route> routes,
        @Nullable Proof proof) {
    /** The bound to show, the value behind it, and whether the master's own duals leave no route negative. */
    record Proof(double lagrangian, double proven, boolean optimal) {}
}
