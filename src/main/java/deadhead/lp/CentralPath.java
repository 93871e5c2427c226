package deadhead.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Finds the duals of one point on a program's central path, by the primal-dual interior point method (Wright 1997). At that
 * point each bound's distance from its variable, times the bound's dual, is μ. An optimum has μ = 0.
 */
final class CentralPath {
    /** Ten steps are usual, but a small μ can take several times as many. */
    private static final int MOST_STEPS = 60;

    /** A step goes at most this part of the way to the nearest bound. */
    private static final double DAMPING = 0.9;

    /** How far a variable starts from a bound that costs it nothing. */
    private static final double FIRST_DISTANCE = 0.02;

    /** Once a step makes the duals feasible, and goes this far for the variables, the point is near enough. */
    private static final double NEARLY_WHOLE = 0.7;

    private final List<Column> columns;
    private final double mu;

    /** How hard each dual is drawn toward 0. Without that, the duals that few columns hold in place wander far. */
    private final double stiffness;

    private final List<Limit> limits = new ArrayList<>();
    private final Cholesky normal;

    /** The variables, the duals of the rows, and the duals of the limits. */
    private final double[] x;

    private final double[] y;
    private final double[] s;

    /** Starts a little way inside an optimum, whose arrays it takes over. The size is that of a typical dual. */
    CentralPath(List<Column> columns, double[] primal, double[] duals, double mu, double size) {
        this.columns = columns;
        this.mu = mu;
        stiffness = mu / (size * size);
        x = primal;
        y = duals;
        normal = new Cholesky(y.length);
        for (int j = 0; j < x.length; j++) {
            Column column = columns.get(j);
            if (!column.isFixed()) {
                double distance = mu / (Math.abs(column.reducedCost(y)) + mu / FIRST_DISTANCE);
                x[j] = Math.max(column.lower() + distance, Math.min(column.upper() - distance, x[j]));
                limits.add(new Limit(j, 1, column.lower()));
                limits.add(new Limit(j, -1, column.upper()));
            }
        }
        limits.removeIf(limit -> Double.isInfinite(limit.value));
        s = limits.stream().mapToDouble(limit -> mu / limit.distance(x)).toArray();
    }

    /** Empty if Newton's method does not get there. */
    Optional<double[]> duals(Runnable check) {
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            check.run();
            double[] weights = factor();
            double[] aims = new double[s.length];
            Arrays.fill(aims, mu);
            Step plain = newton(weights, aims);
            Step corrected = newton(weights, corrected(plain));
            Step step = corrected.length() > plain.length() ? corrected : plain;
            take(step);
            if (step.dual == 1 && step.primal >= NEARLY_WHOLE) {
                return Optional.of(y);
            }
        }
        return Optional.empty();
    }

    /** Factors A D Aᵀ, and gives the diagonal of D: how freely each variable can move. */
    private double[] factor() {
        double[] weights = new double[x.length];
        for (int k = 0; k < s.length; k++) {
            weights[limits.get(k).variable] += s[k] / limits.get(k).distance(x);
        }
        normal.reset(stiffness);
        for (int j = 0; j < x.length; j++) {
            weights[j] = weights[j] == 0 ? 0 : 1 / weights[j];
            columns.get(j).addSquareTo(normal.matrix, weights[j]);
        }
        normal.factor();
        return weights;
    }

    /** Newton's step toward A x = 0, feasible duals, and these products of distance and dual. */
    private Step newton(double[] weights, double[] aims) {
        double[] pull = new double[x.length];
        for (int k = 0; k < s.length; k++) {
            Limit limit = limits.get(k);
            pull[limit.variable] += limit.sign * aims[k] / limit.distance(x);
        }
        double[] dy = Arrays.stream(y).map(dual -> -stiffness * dual).toArray();
        for (int j = 0; j < x.length; j++) {
            pull[j] -= columns.get(j).reducedCost(y);
            columns.get(j).addTo(dy, -x[j] - weights[j] * pull[j]);
        }
        normal.solve(dy);
        double[] dx = new double[x.length];
        Arrays.setAll(dx, j -> weights[j] * (columns.get(j).times(dy) + pull[j]));
        double[] ds = new double[s.length];
        double primal = 1;
        double dual = 1;
        for (int k = 0; k < s.length; k++) {
            Limit limit = limits.get(k);
            ds[k] = (aims[k] - s[k] * limit.change(dx)) / limit.distance(x) - s[k];
            primal = Math.min(primal, longest(limit.distance(x), limit.change(dx)));
            dual = Math.min(dual, longest(s[k], ds[k]));
        }
        return new Step(dx, dy, ds, primal, dual);
    }

    /** Aims that pull back the products that a longer step would leave far from μ (Gondzio 1996). */
    private double[] corrected(Step step) {
        double[] aims = new double[s.length];
        double primal = Math.min(1, 1.5 * step.primal + 0.3);
        double dual = Math.min(1, 1.5 * step.dual + 0.3);
        for (int k = 0; k < s.length; k++) {
            Limit limit = limits.get(k);
            double product = (limit.distance(x) + primal * limit.change(step.dx)) * (s[k] + dual * step.ds[k]);
            aims[k] = mu + Math.max(-5 * mu, Math.max(mu / 5, Math.min(5 * mu, product)) - product);
        }
        return aims;
    }

    private void take(Step step) {
        Arrays.setAll(x, j -> x[j] + step.primal * step.dx[j]);
        Arrays.setAll(y, i -> y[i] + step.dual * step.dy[i]);
        Arrays.setAll(s, k -> s[k] + step.dual * step.ds[k]);
    }

    private static double longest(double positive, double change) {
        return change < 0 ? DAMPING * positive / -change : 1;
    }

    /** A finite bound of a variable: a lower one with the sign 1, or an upper one with −1. */
    private record Limit(int variable, int sign, double value) {
        double distance(double[] x) {
            return sign * (x[variable] - value);
        }

        double change(double[] dx) {
            return sign * dx[variable];
        }
    }

    /** A direction, and the parts of it that the primal and the dual variables can go. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Step(double[] dx, double[] dy, double[] ds, double primal, double dual) {
        double length() {
            return primal + dual;
        }
    }
}
