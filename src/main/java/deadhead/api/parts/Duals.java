package deadhead.api.parts;

import java.util.List;
import java.util.Set;

/**
 * What pricing is given at one iteration. A route's reduced cost is Σ price deadheaded − Σ reward served − fleet.
 *
 * @param reward π of each edge, earned each time that it is served; it can be negative
 * @param price w ≥ 0 of each edge, paid each time that it is deadheaded; infinite where the node forbids that
 * @param fleet γ, earned once by every route
 * @param ngSets N(e) of each edge, as edge ids; it holds e itself, and is empty unless e is required
 */
@SuppressWarnings("ArrayRecordComponent") // each call gets arrays of its own
public record Duals(double[] reward, double[] price, double fleet, List<Set<Integer>> ngSets) {}
