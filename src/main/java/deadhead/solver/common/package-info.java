/** What every part of the solver shares: the problem, the clock and the threads. Internal: not a supported API. */
@NullMarked
package deadhead.solver.common;

import org.jspecify.annotations.NullMarked;
