/** The linear programs of a node, and column generation on them. Internal: not a supported API. */
@NullMarked
package deadhead.solver.master;

import org.jspecify.annotations.NullMarked;
