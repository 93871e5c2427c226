/** The way into branch-cut-and-price. The algorithm itself starts in the package {@code search}. Internal: not a supported API. */
@NullMarked
package deadhead.solver;

import org.jspecify.annotations.NullMarked;
