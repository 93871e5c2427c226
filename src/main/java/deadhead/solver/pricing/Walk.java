package deadhead.solver.pricing;

import java.util.List;

/** A route as pricing sees it: its services in order, and its reduced cost. */
record Walk(List<Integer> services, double reducedCost) {}
