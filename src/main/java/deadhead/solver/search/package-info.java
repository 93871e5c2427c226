/**
 * The branch-and-bound tree of section VI.1.
 *
 * <p>Start reading at {@code Search}. {@code CutAndPrice} solves a node's LP, {@code NodeSolver} judges the node, and
 * {@code NodeOpener} chooses how to split it.
 *
 * <p>Internal: not a supported API.
 */
@NullMarked
package deadhead.solver.search;

import org.jspecify.annotations.NullMarked;
