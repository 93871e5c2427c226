/** What all walkthroughs share. Internal. */
@NullMarked
package deadhead.walkthrough.frames;

import org.jspecify.annotations.NullMarked;
