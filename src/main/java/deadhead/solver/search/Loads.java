package deadhead.solver.search;

import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.solver.pricing.CoarsePricing;
import deadhead.solver.pricing.FinePricing;
import deadhead.solver.pricing.PoolPricing;
import deadhead.solver.pricing.Pricing;
import deadhead.solver.pricing.RouteSpace;
import deadhead.solver.pricing.WorkLimit;
import deadhead.trace.Settings;
import deadhead.trace.relaxation.LoadLimits;

/** The parts that depend on how many digits the demands have. See {@link LoadLimits#areFine}. */
public enum Loads {
    COARSE,
    FINE;

    public static Loads of(Instance instance) {
        return LoadLimits.areFine(instance) ? FINE : COARSE;
    }

    /** It adds at most so many columns in an iteration; see {@link Settings#USUAL_COLUMNS}. */
    public Pricing pricing(Problem problem, Budget budget, RouteSpace space, int columns) {
        int usual = this == FINE ? FinePricing.USUAL_ROUTES : CoarsePricing.USUAL_ROUTES;
        int most = columns == Settings.USUAL_COLUMNS ? usual : columns;
        if (space.pool().isPresent()) {
            return new PoolPricing(problem, budget, space, most);
        }
        return this == FINE
                ? new FinePricing(problem, budget, space, most)
                : new CoarsePricing(problem, budget, space, most);
    }

    /** With fine loads it takes many iterations to get over a cut that has to come back, so nearly tight ones stay. */
    double slackOfAKeptCut() {
        return this == FINE ? 2 : EdgeValues.TOLERANCE;
    }

    /** Fixing is only a help, so with fine loads it does not wait for a hard pricing. */
    WorkLimit limitInFixing(int depth) {
        return this == FINE ? WorkLimit.atDepth(depth) : WorkLimit.none();
    }
}
