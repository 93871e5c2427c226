/** What the exact preset adds to the chapter. Internal. */
@NullMarked
package deadhead.solver.exact;

import org.jspecify.annotations.NullMarked;
