/** How fixing and strong branching came to their numbers. Internal. */
@NullMarked
package deadhead.walkthrough.branching;

import org.jspecify.annotations.NullMarked;
