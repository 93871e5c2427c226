/**
 * What is known of an instance apart from any run: the ladder of bounds, and how column generation converges.
 *
 * <p>Internal: not a supported API.
 */
@NullMarked
package deadhead.trace.study;

import org.jspecify.annotations.NullMarked;
