/** The stored form of runs, settings and benchmarks, with its migrations. Internal. */
@NullMarked
package deadhead.io.runs;

import org.jspecify.annotations.NullMarked;
