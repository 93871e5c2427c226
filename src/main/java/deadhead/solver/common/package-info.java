/** The problem, the tolerances, and the time and threads of a run. Internal. */
@NullMarked
package deadhead.solver.common;

import org.jspecify.annotations.NullMarked;
