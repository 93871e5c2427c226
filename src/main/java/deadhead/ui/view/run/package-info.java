/** The panes that show a run. Internal. */
@NullMarked
package deadhead.ui.view.run;

import org.jspecify.annotations.NullMarked;
