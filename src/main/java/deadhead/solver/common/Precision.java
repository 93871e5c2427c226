package deadhead.solver.common;

import deadhead.model.Instance;

/**
 * The solver's tolerances on costs. docs/real-data.md gives the argument behind them.
 *
 * <p>No proof trusts the LP solver: every bound is recomputed from the duals, less all that rounding and pricing could
 * hide. So a tolerance that is too wide can weaken a bound, but never make it false.
 */
public final class Precision {
    /** Labels whose costs differ by less than this count as equally cheap. */
    public static final double LABEL_TIE = 1e-9;

    /** How accurate the LP solver's reduced costs are, in the costs that it sees. Its own tolerance is a tenth of this. */
    private static final double LP_ACCURACY = 1e-6;
    /** The LP solver sees costs divided so that no deadheading path costs more than twice this. */
    private static final long LP_RANGE = 1 << 16;
    /** Duals come from a linear system, which spoils the last 4 of a double's 16 digits. */
    private static final double DUAL_ACCURACY = 1e-12;

    private final long serviceCost;
    private final long longestDeadheading;
    private final long step;
    private final int services;
    private final long operations;
    private final double lpUnit;
    private final double tolerance;

    /** With {@code roundBounds}, bounds are rounded up to the costs' common divisor, and otherwise to whole numbers. */
    public Precision(Instance instance, boolean roundBounds) {
        serviceCost = instance.serviceCost();
        step = roundBounds ? instance.costDivisor() : 1;
        services = instance.requiredEdges().size();
        operations = 8L * services + instance.vertices().size();
        // The scale comes from the paths that routes drive, so that a closed road has no say in it.
        longestDeadheading = instance.longestDeadheading();
        lpUnit = (double) Math.max(1, Long.highestOneBit(longestDeadheading / LP_RANGE));
        tolerance = Math.max(LP_ACCURACY, DUAL_ACCURACY * longestDeadheading);
    }

    /** See {@link Instance#longestDeadheading}. */
    public long longestDeadheading() {
        return longestDeadheading;
    }

    /** The LP solver sees every cost divided by this power of two, which loses no digit. */
    public double lpUnit() {
        return lpUnit;
    }

    /** Costs closer than this are equal, and a reduced cost must be under minus this to count as negative. */
    public double tolerance() {
        return tolerance;
    }

    /** A reduced cost larger than this, of either sign, is more than the LP solver's noise. */
    public double noticeable() {
        return 1000 * LP_ACCURACY * lpUnit;
    }

    /** Whether the bound is at the cutoff, but for the last digits of the LP's value. */
    public boolean reaches(double bound, double cutoff) {
        return bound >= cutoff - 100 * tolerance;
    }

    /** The most that a sum of so many terms is off, when their absolute values add up to the magnitude. */
    public static double roundingError(long terms, double magnitude) {
        return terms * Math.ulp(magnitude);
    }

    /** The most that pricing is off on all the routes of a solution together, under duals of that magnitude. */
    public double pricingError(double magnitude) {
        return roundingError(operations, magnitude) + 8 * services * LABEL_TIE;
    }

    /** The least that reduced costs can add to a solution of so many routes, when exact pricing found this least one. */
    public double leastReducedCosts(long routes, double leastFound) {
        return routes * Math.min(leastFound, -tolerance);
    }

    /** The LP's value as a bound. Costs are whole numbers, so it holds up to the proven value rounded up. */
    public static double bound(double value, double proven) {
        return Math.min(value, Math.ceil(proven));
    }

    /** The least cost that an optimal solution can have at or above the bound. */
    public double roundUp(double bound) {
        return Math.max((double) serviceCost, Math.ceil(bound / step) * step);
    }

    /** The most that an optimal solution under the cutoff can cost. */
    public double largestBelow(double cutoff) {
        return (Math.ceil(cutoff / step) - 1) * step;
    }
}
