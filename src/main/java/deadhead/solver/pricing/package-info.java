/** Finds ng-routes of negative reduced cost. Internal: not a supported API. */
@NullMarked
package deadhead.solver.pricing;

import org.jspecify.annotations.NullMarked;
