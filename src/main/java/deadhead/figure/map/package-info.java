/** The street network, with z, cuts and routes on it. Internal. */
@NullMarked
package deadhead.figure.map;

import org.jspecify.annotations.NullMarked;
