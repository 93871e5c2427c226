/**
 * What the window knows, as properties. Nothing here draws.
 *
 * <p>{@code Workbench} holds it all. A {@code Session} is one run with a cursor in it, and its {@code Gate} holds the
 * solver's thread between steps.
 *
 * <p>Internal: not a supported API.
 */
@NullMarked
package deadhead.ui.model;

import org.jspecify.annotations.NullMarked;
