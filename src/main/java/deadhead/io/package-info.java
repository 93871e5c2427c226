/** Files, in a package for each subject. Internal. */
@NullMarked
package deadhead.io;

import org.jspecify.annotations.NullMarked;
