package deadhead.solver.pricing;

import deadhead.model.Route;
import deadhead.solver.common.Problem;
import deadhead.trace.Duals;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The pricing subproblem of one node. */
public final class Pricing {
    private static final int BEAM = 3;
    private static final int MOST_ROUTES = 30;

    private final Problem problem;
    private final NgSets ng;
    private final NgSets selfOnly;

    /** The part of the ng-sets that exact pricing has needed so far. */
    private NgSets needed;

    public Pricing(Problem problem, NgSets ng) {
        this.problem = problem;
        this.ng = ng;
        selfOnly = NgSets.selfOnly(problem);
        needed = selfOnly;
    }

    /** Fast, but finding nothing proves nothing. */
    public List<Route> heuristic(Duals duals) {
        return best(new Labelling(problem, duals, ng, BEAM, null).run());
    }

    /**
     * Decremental state-space relaxation: label with almost no memory, and add to it only what forbids the cycles
     * that turn up. Each round relaxes the next, and so bounds its completions.
     */
    public Answer exact(Duals duals) {
        Labelling round = new Labelling(problem, duals, selfOnly, Labelling.EXACT, null);
        while (true) {
            List<Route> routes = round.run();
            if (routes.isEmpty()) {
                return new Answer(List.of(), 0);
            }
            List<Route> allowed = routes.stream().filter(ng::allow).toList();
            // The best route of a relaxed round bounds the least reduced cost, even if it is not allowed itself.
            if (!allowed.isEmpty()) {
                return new Answer(best(allowed), duals.reducedCost(routes.get(0)));
            }
            needed = needed.forbiddingAs(ng, routes);
            round = new Labelling(problem, duals, needed, Labelling.EXACT, round.completionBounds());
        }
    }

    /** The first few routes, each in one direction only. */
    private static List<Route> best(List<Route> routes) {
        Set<Route> chosen = new LinkedHashSet<>();
        for (Route route : routes) {
            if (chosen.size() < MOST_ROUTES && !chosen.contains(route.reversed())) {
                chosen.add(route);
            }
        }
        return List.copyOf(chosen);
    }

    /** Routes of negative reduced cost, best first, and the least reduced cost of any ng-route if that is negative. */
    public record Answer(List<Route> routes, double least) {}
}
