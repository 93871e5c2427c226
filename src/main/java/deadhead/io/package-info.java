/**
 * Reads and writes files.
 *
 * <p>{@code InstanceFiles}, {@code RunFiles}, {@code SolutionFiles} and {@code Exports} are the ways in. Bad input is
 * an {@code InputException} of one sentence, and every write goes through {@code AtomicFiles}.
 *
 * <p>Internal: not a supported API.
 */
@NullMarked
package deadhead.io;

import org.jspecify.annotations.NullMarked;
