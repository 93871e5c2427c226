/**
 * Deadhead: branch-cut-and-price for the Capacitated Arc Routing Problem, one step at a time.
 *
 * <p>A file becomes a {@code model} instance, the {@code solver} turns that into {@code trace} events, and every view
 * is a function of those. docs/architecture.md has the map.
 *
 * <p>Internal: not a supported API.
 */
@NullMarked
package deadhead;

import org.jspecify.annotations.NullMarked;
