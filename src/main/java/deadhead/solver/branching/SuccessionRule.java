package deadhead.solver.branching;

import deadhead.model.EdgeValues;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Quantity;
import deadhead.trace.branching.Restrictions;
import deadhead.trace.relaxation.Relaxation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Two required edges are served one after the other, or they are not. When that is settled for every pair and no
 * route serves an edge twice, the routes are a solution.
 */
record SuccessionRule() implements BranchingRule {
    @Override
    public List<Branching> candidates(Relaxation relaxation, Restrictions restrictions) {
        Map<Quantity, Double> flows = new LinkedHashMap<>();
        for (Relaxation.Share share : relaxation.used()) {
            int[] services = share.route().services();
            for (int i = 1; i < services.length; i++) {
                Quantity pair = new Quantity.Succession(
                        Math.min(services[i - 1], services[i]), Math.max(services[i - 1], services[i]));
                flows.merge(pair, share.lambda(), Double::sum);
            }
        }
        // A value over 1 comes from a route that serves an edge twice, and larger ng-sets mend that.
        return flows.entrySet().stream()
                .filter(flow -> flow.getValue() < 1 && EdgeValues.isFractional(flow.getValue()))
                .map(flow -> new Branching(flow.getKey(), flow.getValue(), 0, 1))
                .toList();
    }
}
