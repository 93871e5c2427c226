/**
 * A student's folder of exercises: its starter files, and the child processes that run the answers.
 *
 * <p>Internal: not a supported API.
 */
@NullMarked
package deadhead.lab;

import org.jspecify.annotations.NullMarked;
