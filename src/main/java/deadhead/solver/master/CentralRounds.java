package deadhead.solver.master;

import deadhead.model.Route;
import deadhead.solver.pricing.Pricing.Effort;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.Relaxation;
import java.util.List;
import java.util.Optional;

/** Prices central duals. They give up a part of the node's slack, and in return need far fewer rounds. */
record CentralRounds(Master master, RoutePricer pricer) {
    /** The part of the slack that the duals may give up. The rest is left for the least reduced cost. */
    private static final double GIVEN_UP = 0.7;

    /** Exact pricing often finds better routes, so it waits until the heuristic's take only this part of that rest. */
    private static final double NEARLY_DONE = 0.3;

    /** The part of the master's value that the duals may give up in an estimate. */
    private static final double GIVEN_UP_IN_AN_ESTIMATE = 0.001;

    /** See {@link Rounds#next}. */
    Optional<Round> next(Relaxation relaxation, double slack, boolean onlyExact) {
        Master.Centre centre = master.centre(GIVEN_UP * slack);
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

    List<Route> forAnEstimate(Relaxation relaxation) {
        Master.Centre centre = master.centre(GIVEN_UP_IN_AN_ESTIMATE * relaxation.value());
        return heuristic(centre.duals(), Effort.NARROW, relaxation);
    }

    private List<Route> heuristic(Duals duals, Effort effort, Relaxation relaxation) {
        return pricer.improving(pricer.heuristic(duals, effort, relaxation), duals, relaxation);
    }
}
