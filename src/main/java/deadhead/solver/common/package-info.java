/**
 * What every part of the solver shares.
 *
 * <p>The {@code Problem} is the instance with its settings. Its {@code Budget} keeps the time and publishes events,
 * and its {@code Workers} run jobs side by side without changing the run.
 *
 * <p>Internal: not a supported API.
 */
@NullMarked
package deadhead.solver.common;

import org.jspecify.annotations.NullMarked;
