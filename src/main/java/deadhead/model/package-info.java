/** The problem and its solutions, with no knowledge of how they are found. Internal: not a supported API. */
@NullMarked
package deadhead.model;

import org.jspecify.annotations.NullMarked;
