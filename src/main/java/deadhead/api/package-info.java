/**
 * The supported Java API: {@code Deadhead} solves a file, and gives an {@code Answer}.
 *
 * <p>Programs written against this package keep working in later releases. No other package makes that promise.
 */
@NullMarked
package deadhead.api;

import org.jspecify.annotations.NullMarked;
