/** Our own instances, and the download and published bounds of the classic ones. Internal. */
@NullMarked
package deadhead.io.library;

import org.jspecify.annotations.NullMarked;
