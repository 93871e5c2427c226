package deadhead.solver.master;

import static java.util.Objects.requireNonNull;

import deadhead.model.Route;
import deadhead.solver.common.Problem;
import deadhead.solver.pricing.Pricing.Effort;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.Relaxation;
import java.util.List;
import java.util.Optional;

/** Prices a running average of the master's duals, and its own duals when that finds too little. */
final class SmoothedRounds {
    private final Master master;
    private final RoutePricer pricer;
    private final Smoothing smoothing;
    private final List<Effort> efforts;
    private int plainRoundsLeft;

    SmoothedRounds(Problem problem, Master master, RoutePricer pricer, WarmStart start, int plainRounds) {
        this.master = master;
        this.pricer = pricer;
        smoothing = new Smoothing(start.duals());
        efforts = problem.hasFineLoads() ? List.of(Effort.LOCAL, Effort.NARROW) : List.of(Effort.NARROW);
        plainRoundsLeft = plainRounds;
    }

    /** See {@link Rounds#next}. */
    Optional<Round> next(Relaxation relaxation, double slack, boolean onlyExact) {
        if (!onlyExact) {
            Round round = heuristic(relaxation, slack);
            if (pricer.isWorthAdding(round.routes(), round.duals(), slack)) {
                return Optional.of(round);
            }
        }
        Duals duals = requireNonNull(relaxation.duals());
        return pricer.exact(duals, slack > 0).map(answer -> {
            boolean optimal = answer.routes().isEmpty();
            if (optimal) {
                smoothing.settleAt(duals);
            }
            Round.Proof proof = pricer.proof(relaxation.value(), master.dualBound(duals), answer, optimal);
            return new Round(duals, false, null, pricer.improving(answer.routes(), duals, relaxation), proof);
        });
    }

    Round heuristic(Relaxation relaxation, double slack) {
        Duals duals = requireNonNull(relaxation.duals());
        Duals smoothed = smoothing.follow(duals);
        if (plainRoundsLeft-- <= 0) {
            for (Effort effort : efforts) {
                List<Route> routes =
                        pricer.improving(pricer.heuristic(smoothed, effort, relaxation), duals, relaxation);
                if (pricer.isWorthAdding(routes, smoothed, slack)) {
                    return new Round(smoothed, true, null, routes, null);
                }
            }
        }
        List<Route> routes = pricer.improving(pricer.heuristic(duals, Effort.WIDE, relaxation), duals, relaxation);
        return new Round(duals, false, null, routes, null);
    }
}
