/** Text files as people save them: decoding, lines, errors and safe writing. Internal. */
@NullMarked
package deadhead.io.text;

import org.jspecify.annotations.NullMarked;
