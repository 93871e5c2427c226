/** Finds odd edge cutset and capacity cuts that a vector z violates. Internal: not a supported API. */
@NullMarked
package deadhead.solver.cuts;

import org.jspecify.annotations.NullMarked;
