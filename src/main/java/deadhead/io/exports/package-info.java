/** Figures, trees and masters for other programs. Internal. */
@NullMarked
package deadhead.io.exports;

import org.jspecify.annotations.NullMarked;
