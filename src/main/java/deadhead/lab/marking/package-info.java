/**
 * Marks a class: a table of marks, and a page of feedback for each student.
 *
 * <p>Internal: not a supported API.
 */
@NullMarked
package deadhead.lab.marking;

import org.jspecify.annotations.NullMarked;
