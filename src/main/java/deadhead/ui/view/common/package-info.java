/** Controls and canvases that all views use. Internal. */
@NullMarked
package deadhead.ui.view.common;

import org.jspecify.annotations.NullMarked;
