/** Solutions of a node's LP, with their duals and cuts. Internal. */
@NullMarked
package deadhead.trace.relaxation;

import org.jspecify.annotations.NullMarked;
