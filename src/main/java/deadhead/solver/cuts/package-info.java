/**
 * Finds cuts that a node's solution violates.
 *
 * <p>{@code Separation} asks each {@code Separator} for the chapter's odd and capacity cuts on z, the cheap ones
 * first. {@code RouteSeparation} does the same for the exact preset's cuts on routes.
 *
 * <p>Internal: not a supported API.
 */
@NullMarked
package deadhead.solver.cuts;

import org.jspecify.annotations.NullMarked;
