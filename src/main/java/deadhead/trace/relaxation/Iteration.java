package deadhead.trace.relaxation;

import deadhead.model.Route;
import org.jspecify.annotations.Nullable;

/**
 * What one iteration of column generation saw.
 *
 * @param duals those given to pricing
 * @param stabilised whether these are other duals than the master's own
 * @param best the route of least reduced cost among those added
 * @param advised the best route that pricing found, when the user's was added in its place
 * @param loss if the duals are central ones, by how much their objective is under the master's value
 * @param method null in a run that did not record it, as is {@code turnedDown}
 * @param turnedDown how many of the routes found were left out, since they could not lower the master
 */
public record Iteration(
        Relaxation master,
        Duals duals,
        boolean stabilised,
        @Nullable Route best,
        @Nullable Route advised,
        @Nullable Double loss,
        @Nullable PricingMethod method,
        @Nullable Integer turnedDown) {

    public boolean hasCentralDuals() {
        return loss != null;
    }

    /** The solver's own best route, whether or not it was added. */
    public @Nullable Route found() {
        return advised == null ? best : advised;
    }

    /** Whether pricing looked through enumerated routes, and did no labelling. */
    public boolean isFromThePool() {
        return method != null && method.kind() == PricingMethod.Kind.POOL;
    }
}
