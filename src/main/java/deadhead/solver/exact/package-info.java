/** What the exact preset adds to the chapter. Start at {@code Techniques}. Internal. */
@NullMarked
package deadhead.solver.exact;

import org.jspecify.annotations.NullMarked;
