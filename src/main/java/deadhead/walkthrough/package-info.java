/** Shows how a step found its result, frame by frame. Internal. */
@NullMarked
package deadhead.walkthrough;

import org.jspecify.annotations.NullMarked;
