/**
 * ExerciseSets for a class, written as pages to print, a table of answers and a question bank for Moodle.
 *
 * <p>Internal: not a supported API.
 */
@NullMarked
package deadhead.homework;

import org.jspecify.annotations.NullMarked;
