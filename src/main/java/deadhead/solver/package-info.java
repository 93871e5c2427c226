/** Branch-cut-and-price. Start reading at {@code search.Search}. Internal. */
@NullMarked
package deadhead.solver;

import org.jspecify.annotations.NullMarked;
