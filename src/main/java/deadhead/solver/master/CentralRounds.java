package deadhead.solver.master;

import deadhead.model.Route;
import deadhead.solver.pricing.Pricing.Effort;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.Relaxation;
import java.util.List;
import java.util.Optional;

/** Prices central duals. They give up a part of the node's slack, and in return need far fewer rounds. */
record CentralRounds(RoutePricer pricer) {
    /** Exact pricing often finds better routes, so it waits until the heuristic's take only this part of the slack that is left. */
    private static final double NEARLY_DONE = 0.3;

    /** See {@link Rounds#next}. */
    Optional<Round> next(Relaxation relaxation, Master.Centre centre, double slack, boolean onlyExact) {
        Duals duals = centre.duals();
        double givenUp = relaxation.value() - centre.value();
        for (Effort effort : onlyExact ? List.<Effort>of() : List.of(Effort.NARROW, Effort.WIDE)) {
            List<Route> routes = heuristic(duals, effort, relaxation);
            if (pricer.isWorthAdding(routes, duals, NEARLY_DONE * (slack - givenUp))) {
                return Optional.of(new Round(duals, true, givenUp, routes, null));
            }
        }
        return pricer.exact(duals, true).map(answer -> {
            Round.Proof proof = pricer.proof(centre.value(), centre.value(), answer, false);
            return new Round(duals, true, givenUp, pricer.improving(answer.routes(), duals, relaxation), proof);
        });
    }

    List<Route> forAnEstimate(Relaxation relaxation, Master.Centre centre) {
        return heuristic(centre.duals(), Effort.NARROW, relaxation);
    }

    private List<Route> heuristic(Duals duals, Effort effort, Relaxation relaxation) {
        return pricer.improving(pricer.heuristic(duals, effort, relaxation), duals, relaxation);
    }
}
