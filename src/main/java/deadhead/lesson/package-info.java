/**
 * Guided tours: their files, and the facts of a run that they may quote and ask for.
 *
 * <p>A {@code Lesson} holds no numbers. Its {@code Cue}s drive the solver, and each {@code Fact} is read from the
 * run.
 *
 * <p>Internal: not a supported API.
 */
@NullMarked
package deadhead.lesson;

import org.jspecify.annotations.NullMarked;
