/**
 * The way into branch-cut-and-price.
 *
 * <p>{@code Solver} runs an instance under some settings, and publishes each step to a monitor. The algorithm itself
 * starts in the package {@code search}; docs/algorithm.md leads from each equation to its class.
 *
 * <p>Internal: not a supported API.
 */
@NullMarked
package deadhead.solver;

import org.jspecify.annotations.NullMarked;
