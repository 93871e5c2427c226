/** The settings of a run, and the events that it publishes. Internal. */
@NullMarked
package deadhead.trace;

import org.jspecify.annotations.NullMarked;
