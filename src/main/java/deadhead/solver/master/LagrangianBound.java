package deadhead.solver.master;

import deadhead.solver.common.Precision;
import deadhead.solver.common.Problem;
import deadhead.trace.branching.Quantity;
import deadhead.trace.branching.Restrictions;

/**
 * The bound that any duals prove once they are priced exactly. Each route of a solution undercuts their objective by the least
 * reduced cost at most, so
 *
 * <pre>every solution costs ≥ objective + mostRoutes · least reduced cost.</pre>
 */
public record LagrangianBound(long mostRoutes, Precision precision) {

    /** Two routes that fit in one vehicle can be driven as one, with the same z, unless a branch forbids the join. */
    public static LagrangianBound of(Problem problem, Restrictions restrictions) {
        boolean canJoin =
                restrictions.branches().stream().noneMatch(branch -> branch.quantity() instanceof Quantity.Succession);
        return new LagrangianBound(
                canJoin
                        ? problem.fleet().routesNeeded(problem.instance())
                        : Math.min(problem.fleet().max(), problem.required().size()),
                problem.precision());
    }

    public double value(double objective, double leastReducedCost) {
        return objective + mostRoutes * leastReducedCost;
    }

    /** The same from a {@link DualBound}, so that nothing is taken on trust from the LP solver. */
    double proven(double dualBound, double leastReducedCost) {
        return Math.nextDown(dualBound + precision.leastReducedCosts(mostRoutes, leastReducedCost));
    }
}
