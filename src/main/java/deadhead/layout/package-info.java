/**
 * Positions for the street graph and for the search tree.
 *
 * <p>{@code MapLayout} takes the file's coordinates or computes some, by stress majorisation unless asked otherwise.
 * {@code TidyTree} decides which nodes are visible, and where.
 *
 * <p>Internal: not a supported API.
 */
@NullMarked
package deadhead.layout;

import org.jspecify.annotations.NullMarked;
