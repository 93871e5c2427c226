/**
 * A small interface to linear and integer programming, with HiGHS behind it.
 *
 * <p>The solver sees only {@code LinearProgram}. {@code HighsLibrary} unpacks the native library, and
 * {@code HighsApi} binds its C functions.
 *
 * <p>Internal: not a supported API.
 */
@NullMarked
package deadhead.lp;

import org.jspecify.annotations.NullMarked;
