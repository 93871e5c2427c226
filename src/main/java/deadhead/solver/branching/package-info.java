/** What to branch on, and which bounds can be fixed without branching. Internal: not a supported API. */
@NullMarked
package deadhead.solver.branching;

import org.jspecify.annotations.NullMarked;
