package deadhead.trace.relaxation;

import deadhead.model.Route;
import org.jspecify.annotations.Nullable;

/**
 * What one iteration of column generation saw.
 *
 * @param duals those given to pricing, which are the master's own unless smoothed
 * @param best the route of least reduced cost among those added
 */
public record Iteration(
        Relaxation master,
        Duals duals,
        boolean smoothed,
        @Nullable Route best) {}
