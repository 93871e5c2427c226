package deadhead.lp;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** A minimisation problem that can grow and be solved again from its last basis. One thread uses it at a time. */
public interface LinearProgram extends AutoCloseable {
    double INFINITY = Double.POSITIVE_INFINITY;

    /**
     * Opens an empty program.
     *
     * @param costUnit costs are divided by it inside, so that the solver's tolerances suit any magnitude
     * @param interrupted polled during a solve, which throws {@link LpException} once it is true
     */
    static LinearProgram create(double costUnit, BooleanSupplier interrupted) {
        return new Highs(costUnit, interrupted);
    }

    /** Suits a program of some hundred rows with small whole coefficients, which is solved again and again. */
    void tuneForManySolves();

    void addRows(List<Row> rows);

    void addVariables(List<Variable> variables);

    /** Removes the variables at these ascending indices; later ones move up. */
    void removeVariables(int[] indices);

    /** Removes the rows at these ascending indices; later ones move up. */
    void removeRows(int[] indices);

    void setCost(int variable, double cost);

    void fixAtZero(int variable);

    void setInteger(int variable);

    Basis basis();

    void setBasis(Basis basis);

    /** The optimum, or empty when the program is proven infeasible. Any other outcome is an {@link LpException}. */
    Optional<Optimum> solve(Simplex method);

    /**
     * The same solution with central duals. They give up some of the optimal value, at most so much, and in return keep clear of
     * every dual constraint. Empty if none are found, as when some change of the variables is free and has no end.
     *
     * @param hints the terms of further variables, of cost 0, whose dual constraints are to be kept clear of too
     */
    Optional<Optimum> centre(Optimum optimum, double mostLoss, List<Terms> hints);

    /** Some integer point with objective under the threshold, or empty when it is proven that there is none. */
    Optional<double[]> findBelow(double threshold);

    /** The best such point. */
    Optional<double[]> minimiseBelow(double threshold);

    @Override
    void close();

    /** Primal suits new variables, which keep the basis feasible; dual suits new rows and bounds. */
    enum Simplex {
        PRIMAL,
        DUAL
    }

    /** The constraint lower ≤ terms ≤ upper. */
    record Row(double lower, Terms terms, double upper) {
        public static Row atLeast(Terms terms, double lower) {
            return new Row(lower, terms, INFINITY);
        }

        public static Row atMost(Terms terms, double upper) {
            return new Row(-INFINITY, terms, upper);
        }
    }

    /** A variable, with its coefficients in the rows that exist. */
    record Variable(double cost, double lower, double upper, Terms terms) {}

    /** An optimal primal and dual solution. */
    @SuppressWarnings("ArrayRecordComponent") // read in hot loops, never compared
    record Optimum(double value, double[] primal, double[] reducedCosts, double[] duals) {}

    /** Where a variable or a row's slack stands in the simplex method. */
    enum Status {
        AT_LOWER,
        BASIC,
        AT_UPPER
    }

    /** A status for each variable and each row. */
    record Basis(List<Status> variables, List<Status> rows) {}
}
