package deadhead.solver.master;

import deadhead.lp.LinearProgram;
import deadhead.model.Route;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Duals;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The routes, cuts, basis and duals that a node hands down, so that a child's master starts where the parent's ended. */
public record WarmStart(
        List<Route> routes,
        List<Cut> cuts,
        LinearProgram.@Nullable Basis basis,
        @Nullable Duals duals) {
    public static WarmStart cold(List<Route> routes, List<Cut> cuts) {
        return new WarmStart(routes, cuts, null, null);
    }

    /** A generous estimate of the memory that this keeps alive. */
    public long bytes() {
        return routes.stream()
                .mapToLong(route -> 64 + 8L * route.steps().size())
                .sum();
    }
}
