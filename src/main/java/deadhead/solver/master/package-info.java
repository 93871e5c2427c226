/**
 * The linear programs of a node, and column generation on them.
 *
 * <p>Start at {@code ColumnGeneration}. {@code MasterRows} writes the formulation down, and {@code Master} keeps it in the LP
 * solver.
 *
 * <p>Internal: not a supported API.
 */
@NullMarked
package deadhead.solver.master;

import org.jspecify.annotations.NullMarked;
