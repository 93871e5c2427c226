package deadhead.solver.pricing;

import java.util.List;

/** A route as pricing sees it: its services in order, and its reduced cost. */
record Walk(List<Integer> services, double reducedCost) {

    /** Of negative walks with the best first; 0 if there is none. */
    static double least(List<Walk> walks) {
        return walks.isEmpty() ? 0 : walks.get(0).reducedCost;
    }
}
