/**
 * The frames of the ladder of bounds, and of the convergence of column generation.
 *
 * <p>Internal: not a supported API.
 */
@NullMarked
package deadhead.walkthrough.study;

import org.jspecify.annotations.NullMarked;
