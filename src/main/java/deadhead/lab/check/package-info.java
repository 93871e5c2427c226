/**
 * Marks the answers of one student, on towns drawn from a seed.
 *
 * <p>Internal: not a supported API.
 */
@NullMarked
package deadhead.lab.check;

import org.jspecify.annotations.NullMarked;
