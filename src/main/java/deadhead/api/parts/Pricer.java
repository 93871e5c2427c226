package deadhead.api.parts;

import java.util.List;

/** Looks for routes of negative reduced cost, in each iteration of column generation. */
@FunctionalInterface
public interface Pricer {
    /**
     * The solver adds the best of these routes that are negative ng-routes. If none is, its own pricing has the last say.
     *
     * @return any number of routes; between their services they deadhead by shortest paths under the prices
     */
    List<List<Service>> price(Town town, Duals duals);
}
