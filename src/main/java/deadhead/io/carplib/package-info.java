/** CARPLIB, and the field's other formats with numbered vertices. Internal. */
@NullMarked
package deadhead.io.carplib;

import org.jspecify.annotations.NullMarked;
