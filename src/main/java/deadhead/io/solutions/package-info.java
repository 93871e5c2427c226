/** Routes as files, and the JSON of a result. Internal. */
@NullMarked
package deadhead.io.solutions;

import org.jspecify.annotations.NullMarked;
