/** The branch-and-bound tree of section VI.1. Start reading at {@code Search}. Internal: not a supported API. */
@NullMarked
package deadhead.solver.search;

import org.jspecify.annotations.NullMarked;
