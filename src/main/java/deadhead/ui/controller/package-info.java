/** What the user can do. Internal: not a supported API. */
@NullMarked
package deadhead.ui.controller;

import org.jspecify.annotations.NullMarked;
