/**
 * What a supplied part proposed, and what became of it.
 *
 * <p>Internal: not a supported API.
 */
@NullMarked
package deadhead.walkthrough.supplied;

import org.jspecify.annotations.NullMarked;
