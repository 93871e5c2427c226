/** What the solver tells of its work, and the state of the search at any point of that story. Internal: not a supported API. */
@NullMarked
package deadhead.trace;

import org.jspecify.annotations.NullMarked;
