/** The chapter's algorithm: {@code Search}, and {@code CutAndPrice} for one node. {@code Parts} lists what they are handed. Internal. */
@NullMarked
package deadhead.solver.search;

import org.jspecify.annotations.NullMarked;
