/**
 * What to branch on, and which bounds can be fixed without branching: section VI.2.
 *
 * <p>Each {@code BranchingRule} names candidates, and {@code StrongBranching} picks among them.
 * {@code ReducedCostFixing} is (VI.5) and (VI.6).
 *
 * <p>Internal: not a supported API.
 */
@NullMarked
package deadhead.solver.branching;

import org.jspecify.annotations.NullMarked;
