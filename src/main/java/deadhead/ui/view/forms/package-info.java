/** The drawers, the editor and the import dialog. Internal. */
@NullMarked
package deadhead.ui.view.forms;

import org.jspecify.annotations.NullMarked;
