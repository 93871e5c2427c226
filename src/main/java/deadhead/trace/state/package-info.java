/** The state of the search after any number of events. Internal. */
@NullMarked
package deadhead.trace.state;

import org.jspecify.annotations.NullMarked;
