/**
 * The JavaFX application, as model, view and controller.
 *
 * <p>{@code Launcher} checks that a window is possible, and {@code DeadheadApp} wires the three parts together.
 *
 * <p>Internal: not a supported API.
 */
@NullMarked
package deadhead.ui;

import org.jspecify.annotations.NullMarked;
