/**
 * What the user can do, with no knowledge of the controls that offer it.
 *
 * <p>{@code Transport} moves through a run, {@code Coach} takes the learner's choices, and {@code Tutor} plays
 * lessons. Long work goes through {@code Jobs}, off the JavaFX thread.
 *
 * <p>Internal: not a supported API.
 */
@NullMarked
package deadhead.ui.controller;

import org.jspecify.annotations.NullMarked;
