/** The main window, its menus and its bars. Internal. */
@NullMarked
package deadhead.ui.view;

import org.jspecify.annotations.NullMarked;
