/**
 * The linear programs of a node, and column generation on them.
 *
 * <p>{@code MasterRows} writes the formulation down, {@code Master} keeps it in the LP solver, and
 * {@code ColumnGeneration} alternates between that and pricing.
 *
 * <p>Internal: not a supported API.
 */
@NullMarked
package deadhead.solver.master;

import org.jspecify.annotations.NullMarked;
