package deadhead.solver.search;

import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.solver.pricing.CoarsePricing;
import deadhead.solver.pricing.FinePricing;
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
        boolean usual = columns == Settings.USUAL_COLUMNS;
        return switch (this) {
            case COARSE -> new CoarsePricing(problem, budget, space, usual ? CoarsePricing.USUAL_ROUTES : columns);
            case FINE -> new FinePricing(problem, budget, space, usual ? FinePricing.USUAL_ROUTES : columns);
        };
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
