/**
 * Real routes, found without proof: the upper bounds of the search.
 *
 * <p>{@code PathScanning} builds the first, and {@code RuinAndRecreate} improves any. Both work on orders of
 * services, which a {@code Tour} orients optimally.
 *
 * <p>Internal: not a supported API.
 */
@NullMarked
package deadhead.solver.heuristics;

import org.jspecify.annotations.NullMarked;
