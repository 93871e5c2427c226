package deadhead.trace.relaxation;

import deadhead.model.Route;
import org.jspecify.annotations.Nullable;

/**
 * What one iteration of column generation saw.
 *
 * @param duals those given to pricing, which are the master's own unless smoothed
 * @param best the route of least reduced cost among those added
 * @param advised the best route that pricing found, when the user's was added in its place
 * @param givenUp if the smoothed duals are central ones, by how much their value falls short of the master's
 */
public record Iteration(
        Relaxation master,
        Duals duals,
        boolean smoothed,
        @Nullable Route best,
        @Nullable Route advised,
        @Nullable Double givenUp) {
    public boolean hasCentralDuals() {
        return givenUp != null;
    }

    /** The solver's own best route, whether or not it was added. */
    public @Nullable Route found() {
        return advised == null ? best : advised;
    }
}
