package deadhead.solver.master;

import static java.util.Objects.requireNonNull;

import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.Relaxation;
import org.jspecify.annotations.Nullable;

/**
 * Duals that pricing is given.
 *
 * @param stabilised false for the master's own
 * @param loss for central duals, by how much their objective is under the master's value
 * @param objective see {@link DualBound}. Stabilised duals without one can guide heuristic pricing, but prove nothing
 */
public record DualPoint(
        Duals duals,
        boolean stabilised,
        @Nullable Double loss,
        @Nullable Double objective) {

    public static DualPoint ownOf(Relaxation lp) {
        return new DualPoint(requireNonNull(lp.duals()), false, null, null);
    }

    /** These duals if they can prove a bound, and otherwise the master's own. */
    public DualPoint orOwnOf(Relaxation lp) {
        return objective == null ? ownOf(lp) : this;
    }
}
