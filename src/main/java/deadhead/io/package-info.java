/** Reads and writes files. Internal: not a supported API. */
@NullMarked
package deadhead.io;

import org.jspecify.annotations.NullMarked;
