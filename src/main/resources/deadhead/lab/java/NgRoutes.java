import deadhead.api.parts.*;
import java.util.*;

/*
 * Exercise ng-routes. Pricing by labelling, with ng-memory and dominance.
 *
 * An ng-route has a load of at most the capacity, and never serves an edge that is in its memory. The
 * memory is empty at the depot. After serving the edge e, in either direction, it is
 *
 *     (memory intersected with N(e)), plus e
 *
 * where N(e) is duals.ngSets().get(e). Reduced costs are as in the first exercise.
 *
 * Return an ng-route of least reduced cost if that is under -1e-6, and otherwise an empty list. You
 * may return more routes, if all are negative ng-routes.
 *
 * Grow partial routes from the depot as labels, with Label.atDepot and label.extend. A label dominates
 * another at the same vertex if it has no more load, no higher reduced cost, and a memory that is a
 * subset of the other's. A dominated label need not be extended. The first label serves nothing, so it
 * is no route: do not return it, and do not let it dominate another.
 *
 * You may call extend 100,000 times for one answer, whether or not you keep the label. On the larger
 * towns that takes dominance, and extending the labels of least load first. In the check, every demand
 * is at least 1.
 *
 * Example. The depot is 0, gamma is 1, the capacity is 6, and all three edges are required.
 *
 *     edge   ends   cost   demand   price   reward
 *     0      0-1    4      2        1       6
 *     1      1-2    3      2        3       7
 *     2      0-2    5      3        5       2
 *
 * Let N(0) = N(1) = {0, 1} and N(2) = {1, 2}. The label for 0>1 is at vertex 1, with the load 2, the
 * reduced cost -1 - 6 = -7 and the memory {0}. Extended by 1>2 it has the load 4, the reduced cost -14
 * and the memory {0, 1}, so it may not serve edge 0 again. Going home costs 4, which makes -10, the
 * least of all.
 */
public class NgRoutes implements Pricer {
    @Override
    public List<List<Service>> price(Town town, Duals duals) {
        throw new UnsupportedOperationException("not written yet");
    }
}
