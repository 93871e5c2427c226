/** Pictures as plain shapes, in a package for each subject. Internal. */
@NullMarked
package deadhead.figure;

import org.jspecify.annotations.NullMarked;
