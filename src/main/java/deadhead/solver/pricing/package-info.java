/**
 * Finds ng-routes of negative reduced cost.
 *
 * <p>{@code CoarsePricing} is the chapter's {@code Pricing}. {@code Transitions} turns the duals into costs between services,
 * {@code Labelling} grows walks to half the capacity, and {@code Joining} makes routes of the halves.
 *
 * <p>Internal: not a supported API.
 */
@NullMarked
package deadhead.solver.pricing;

import org.jspecify.annotations.NullMarked;
