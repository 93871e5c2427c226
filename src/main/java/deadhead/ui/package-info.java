/** The JavaFX application, as model, view and controller. Internal: not a supported API. */
@NullMarked
package deadhead.ui;

import org.jspecify.annotations.NullMarked;
