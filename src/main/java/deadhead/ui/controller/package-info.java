/**
 * What the user can do, with no knowledge of the controls that offer it.
 *
 * <p>{@code Playback} moves through a run, {@code LearnerChoices} takes the learner's choices, and {@code LessonPlayer} plays
 * lessons. Long work goes through {@code Jobs}, off the JavaFX thread.
 *
 * <p>Internal: not a supported API.
 */
@NullMarked
package deadhead.ui.controller;

import org.jspecify.annotations.NullMarked;
