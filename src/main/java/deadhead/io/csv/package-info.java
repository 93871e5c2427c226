/** The cells of a CSV file or a spaced list, whatever they mean. Internal. */
@NullMarked
package deadhead.io.csv;

import org.jspecify.annotations.NullMarked;
