/**
 * The problem and its solutions, with no knowledge of how they are found.
 *
 * <p>An {@code Instance} holds whole numbers, scaled by its {@code Units}. A {@code Route} is a closed walk of steps,
 * and {@code SolutionChecker} judges a set of them without any of the solver's code.
 *
 * <p>Internal: not a supported API.
 */
@NullMarked
package deadhead.model;

import org.jspecify.annotations.NullMarked;
