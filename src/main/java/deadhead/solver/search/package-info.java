/** The chapter's algorithm: {@code Search}, and {@code CutAndPrice} for one node. Internal. */
@NullMarked
package deadhead.solver.search;

import org.jspecify.annotations.NullMarked;
