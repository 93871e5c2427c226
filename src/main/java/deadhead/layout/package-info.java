/** Positions for the street graph and for the search tree. Internal: not a supported API. */
@NullMarked
package deadhead.layout;

import org.jspecify.annotations.NullMarked;
