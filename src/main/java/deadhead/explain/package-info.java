/** The run in words and tables, with no knowledge of how they are shown. Internal: not a supported API. */
@NullMarked
package deadhead.explain;

import org.jspecify.annotations.NullMarked;
