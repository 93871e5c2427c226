/** A small interface to linear and integer programming, with HiGHS behind it. Internal: not a supported API. */
@NullMarked
package deadhead.lp;

import org.jspecify.annotations.NullMarked;
