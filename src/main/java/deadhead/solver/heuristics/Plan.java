package deadhead.solver.heuristics;

import deadhead.model.Fleet;
import java.util.List;

/** A tour for each vehicle. Together they serve every task once, but one may be overloaded. */
record Plan(List<Tour> tours) {
    long cost() {
        long cost = 0;
        for (Tour tour : tours) {
            cost += tour.cost;
        }
        return cost;
    }

    long overload() {
        long overload = 0;
        for (Tour tour : tours) {
            overload += tour.overload();
        }
        return overload;
    }

    boolean fits(Fleet fleet) {
        return overload() == 0 && tours.size() >= fleet.min() && tours.size() <= fleet.max();
    }
}
