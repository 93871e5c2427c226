package deadhead.solver.master;

import deadhead.model.Edge;
import deadhead.solver.common.Precision;
import deadhead.solver.common.Problem;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The objective of the dual LP, summed here and not taken from the LP solver. Any duals of the right signs give a bound,
 * optimal or not (Neumaier and Shcherbina 2004). An optimal solution costs at least {@link #value}, plus the reduced
 * costs of its routes, plus ρ_e for each unit that z_e is off its bound.
 */
final class DualBound {
    private final Problem problem;
    /** For each edge, its cost less the duals so far, and the most that rounding has changed that. */
    private final double[] unpaid;

    private final double[] unpaidError;

    private double sum;
    private double magnitude;
    private int terms;

    static DualBound of(Problem problem) {
        return new DualBound(problem, edge -> (double) edge.cost());
    }

    /** Deadheading is free there. */
    static DualBound ofPhaseOne(Problem problem) {
        return new DualBound(problem, edge -> 0);
    }

    private DualBound(Problem problem, ToDoubleFunction<Edge> cost) {
        this.problem = problem;
        unpaid = problem.instance().edges().stream().mapToDouble(cost).toArray();
        unpaidError = new double[unpaid.length];
    }

    /** A row's dual times its right-hand side. */
    void add(double dual, long rhs) {
        sum += dual * rhs;
        magnitude += Math.abs(dual * rhs);
        terms++;
    }

    /** A row on the λ. Pricing pays its dual, so that counts toward pricing's rounding error at every transition. */
    void addRowOnRoutes(double dual, long rhs) {
        add(dual, rhs);
        magnitude += Math.abs(dual) * mostStretches();
    }

    /** A row on the sum of z over these edges. A dual of the wrong sign counts as zero. */
    void addRowOnZ(double dual, List<Integer> edges, boolean atLeast, long rhs) {
        if (atLeast ? dual > 0 : dual < 0) {
            add(dual, rhs);
            edges.forEach(edge -> pay(edge, dual));
        }
    }

    /** The bounds of one z_e, after all rows. What its price w_e and its reduced cost ρ_e leave of its cost is an error. */
    void addEdge(Edge edge, double price, double reducedCost, double lower, double upper) {
        // A shortest path crosses an edge once at most, and never crosses a closed road.
        long crossings = edge.cost() > problem.precision().longestDeadheading() ? 0 : mostStretches();
        double most = Math.max(lower, Math.min(upper, (double) crossings));
        if (most > 0) {
            pay(edge.id(), price);
            pay(edge.id(), reducedCost);
            add(reducedCost, (long) (reducedCost > 0 ? lower : most));
            add(-Math.abs(unpaid[edge.id()]) - unpaidError[edge.id()], (long) most);
        }
    }

    /** With the services' cost, and less all that rounding can have added here or hidden from pricing. */
    double value() {
        double error =
                Precision.roundingError(terms, magnitude) + problem.precision().pricingError(magnitude);
        return Math.nextDown(problem.serviceCost() + (sum - error));
    }

    private void pay(int edge, double dual) {
        unpaid[edge] -= dual;
        unpaidError[edge] += Precision.roundingError(1, unpaid[edge]);
    }

    /** One stretch of deadheading leads to each service, and one leads home on each route. */
    private long mostStretches() {
        return 2L * problem.required().size();
    }
}
