/** How separation found a cut, or found none. Internal. */
@NullMarked
package deadhead.walkthrough.separation;

import org.jspecify.annotations.NullMarked;
