/**
 * The five parts of the algorithm that can be supplied from outside, and what they are given. A part only proposes.
 *
 * <p>Programs written against this package keep working in later releases. Its files are copied into each Java lab, so
 * they use the JDK alone.
 */
@NullMarked
package deadhead.api.parts;

import org.jspecify.annotations.NullMarked;
