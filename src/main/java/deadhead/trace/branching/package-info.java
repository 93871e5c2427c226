/** What is branched on, and the constraints that follow. Internal. */
@NullMarked
package deadhead.trace.branching;

import org.jspecify.annotations.NullMarked;
