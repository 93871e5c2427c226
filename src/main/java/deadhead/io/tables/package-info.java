/** Reads a table as a list of streets, and writes one. Internal. */
@NullMarked
package deadhead.io.tables;

import org.jspecify.annotations.NullMarked;
