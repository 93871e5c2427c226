/** Deadhead: branch-cut-and-price for the Capacitated Arc Routing Problem, one step at a time. Internal: not a supported API. */
@NullMarked
package deadhead;

import org.jspecify.annotations.NullMarked;
