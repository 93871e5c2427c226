/** Bounds over time. Internal. */
@NullMarked
package deadhead.figure.plots;

import org.jspecify.annotations.NullMarked;
