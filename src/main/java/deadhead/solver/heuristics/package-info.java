/** Real routes, found without proof: the upper bounds of the search. Internal: not a supported API. */
@NullMarked
package deadhead.solver.heuristics;

import org.jspecify.annotations.NullMarked;
