/** The controls. They read the model and call the controllers. Internal: not a supported API. */
@NullMarked
package deadhead.ui.view;

import org.jspecify.annotations.NullMarked;
