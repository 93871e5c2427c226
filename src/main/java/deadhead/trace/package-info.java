/**
 * What the solver tells of its work, and the state of the search at any point of that story.
 *
 * <p>A run is a list of {@code Event}s, and {@code Replay} folds them into a {@code SearchState}. These records are
 * also the format of a saved run, so renaming a component needs a migration.
 *
 * <p>Internal: not a supported API.
 */
@NullMarked
package deadhead.trace;

import org.jspecify.annotations.NullMarked;
