/**
 * The controls. They read the model and call the controllers.
 *
 * <p>{@code MainView} is the top. The map, the tree and the plots are {@code FigureView}s, which only paint what the
 * package {@code figure} has drawn.
 *
 * <p>Internal: not a supported API.
 */
@NullMarked
package deadhead.ui.view;

import org.jspecify.annotations.NullMarked;
