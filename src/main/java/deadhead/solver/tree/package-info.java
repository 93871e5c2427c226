/** The nodes, their queue, and the cutoff that prunes them. Internal. */
@NullMarked
package deadhead.solver.tree;

import org.jspecify.annotations.NullMarked;
