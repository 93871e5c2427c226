/** What the window knows, as properties. Nothing here draws. Internal: not a supported API. */
@NullMarked
package deadhead.ui.model;

import org.jspecify.annotations.NullMarked;
