/** How an iteration of column generation found its routes. Internal. */
@NullMarked
package deadhead.walkthrough.pricing;

import org.jspecify.annotations.NullMarked;
