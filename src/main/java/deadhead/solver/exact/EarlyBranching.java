package deadhead.solver.exact;

import deadhead.model.EdgeValues;
import deadhead.solver.common.Problem;
import deadhead.solver.master.Bound;
import deadhead.solver.master.DualPoint;
import deadhead.solver.master.HeuristicThenExact;
import deadhead.solver.master.Pricer;
import deadhead.solver.master.PricingResult;
import deadhead.solver.master.Termination;
import deadhead.solver.pricing.WorkLimit;
import deadhead.solver.search.Loads;
import deadhead.solver.search.NodeAtWork;
import deadhead.solver.tree.Cutoff;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.relaxation.Stop;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Ends column generation at a node that will be branched on anyway, once little is left to gain. Its last iterations lower the
 * master by a trifle each. The node keeps the Lagrangian bound, so exact pricing comes as soon as that could be near enough.
 */
final class EarlyBranching implements Termination, Pricer {
    /** The part of the tolerance that central duals may give up. The rest is left for the least reduced cost. */
    private static final double CENTRAL_LOSS = 0.7;

    /** Under central duals exact pricing often finds better routes, so it waits until the heuristic's take only this part of the rest. */
    private static final double NEARLY_DONE = 0.3;

    private final Bound bound;
    private final Supplier<Cutoff> cutoff;
    private final HeuristicThenExact pricer;
    private final Termination otherwise;
    private final WorkLimit limit;
    private final Stalling stalling = new Stalling();

    /** The parts of the node's gap, and of its bound, that may be left open. Fine loads have far more last iterations. */
    private final double ofTheGap;

    private final double ofTheBound;

    EarlyBranching(Problem problem, NodeAtWork work, Termination otherwise) {
        this(
                problem,
                work,
                otherwise,
                WorkLimit.atDepth(
                        work.node().subproblem.restrictions().branches().size()));
    }

    EarlyBranching(Problem problem, NodeAtWork work, Termination otherwise, WorkLimit limit) {
        this.otherwise = otherwise;
        this.limit = limit;
        bound = work.node().bound;
        cutoff = work.context().cutoff();
        pricer = work.lp().pricer();
        boolean fine = Loads.of(problem.instance()) == Loads.FINE;
        ofTheGap = fine ? 0.25 : 0.1;
        ofTheBound = fine ? 0.0004 : 0;
    }

    @Override
    public Optional<Stop> beforePricing(Relaxation lp, Bound proven) {
        Optional<Stop> stop = otherwise.beforePricing(lp, proven);
        if (stop.isPresent()) {
            return stop;
        }
        double tolerance = tolerance(lp);
        if (tolerance > 0
                && lp.value()
                        <= proven.value() + tolerance + cutoff.get().precision().tolerance()) {
            return Optional.of(Stop.EARLY_BRANCHING);
        }
        stalling.note(lp.value(), tolerance);
        return stalling.hasLastedTooLong() ? Optional.of(Stop.TAILING_OFF) : Optional.empty();
    }

    @Override
    public PricingResult price(Relaxation lp, DualPoint duals) {
        double tolerance = tolerance(lp);
        if (tolerance == 0) {
            return pricer.price(lp, duals);
        }
        double negligible =
                duals.objective() == null ? tolerance : NEARLY_DONE * (room(lp) - (lp.value() - duals.objective()));
        Predicate<PricingResult> matters =
                found -> !found.routes().isEmpty() && pricer.costToTheBound(found) > negligible;
        return Optional.of(duals)
                .filter(any -> !stalling.hasBegun())
                .map(any -> pricer.heuristic(lp, duals, matters))
                .filter(matters)
                .or(() -> pricer.exact(lp, duals, limit))
                .orElseGet(() -> PricingResult.tooHard(duals));
    }

    /** How much of the master's value central duals may give up. */
    double allowedLoss(Relaxation lp) {
        return tolerance(lp) == 0 ? 0 : CENTRAL_LOSS * room(lp);
    }

    /** A master that is over the cutoff can lose its whole excess, since the bound then still prunes the node. */
    private double room(Relaxation lp) {
        return Math.max(tolerance(lp), lp.value() - cutoff.get().value());
    }

    /** How far the master may stay over the bound. A node that cannot be branched on has none, or it would end on a bound that is too low. */
    private double tolerance(Relaxation lp) {
        double gap = cutoff.get().precision().largestBelow(cutoff.get().value()) - bound.value();
        boolean branchable = !lp.isArtificial()
                && !lp.z().fractional().isEmpty()
                && lp.used().stream().anyMatch(route -> EdgeValues.isFractional(route.lambda()));
        if (!branchable || gap <= 0) {
            return 0;
        }
        // A poor cutoff must not excuse a poor bound.
        double share = ofTheGap * Math.min(gap, 0.01 * bound.value());
        return cutoff.get().prunes(lp.value()) ? share : Math.max(share, ofTheBound * bound.value());
    }
}
