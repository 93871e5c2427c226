/**
 * Works out the ladder of bounds, and the convergence of column generation.
 *
 * <p>Internal: not a supported API.
 */
@NullMarked
package deadhead.solver.study;

import org.jspecify.annotations.NullMarked;
