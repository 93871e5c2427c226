/**
 * Runs the parts that a user supplies inside the search, and judges what they propose.
 *
 * <p>Internal: not a supported API.
 */
@NullMarked
package deadhead.solver.supplied;

import org.jspecify.annotations.NullMarked;
