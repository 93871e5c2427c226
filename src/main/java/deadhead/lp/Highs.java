package deadhead.lp;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** {@link LinearProgram} on HiGHS, single-threaded so that runs repeat. */
final class Highs implements LinearProgram {
    private static final int DUAL_STRATEGY = 1;
    private static final int PRIMAL_STRATEGY = 4;
    private static final int DEVEX = 1;
    private static final int STEEPEST_EDGE = 2;

    private final Pointer highs;
    private final double costUnit;
    private final BooleanSupplier interrupted;

    /** A field, so that the collector keeps the callback for as long as HiGHS holds it. */
    private final HighsApi.Poll poll;

    Highs(double costUnit, BooleanSupplier interrupted) {
        HighsApi.load();
        this.costUnit = costUnit;
        this.interrupted = interrupted;
        highs = HighsApi.Highs_create();
        option("output_flag", false);
        option("threads", 1);
        // Presolve would discard the basis, and in a small program steepest-edge weights cost more than they save.
        check(HighsApi.Highs_setStringOptionValue(highs, "presolve", "off"));
        option("simplex_dual_edge_weight_strategy", DEVEX);

        poll = (type, message, progress, answer, user) -> answer.setInt(0, interrupted.getAsBoolean() ? 1 : 0);
        check(HighsApi.Highs_setCallback(highs, poll, null));
    }

    @Override
    public void tuneForManySolves() {
        option("simplex_scale_strategy", 0);
        option("simplex_initial_condition_check", false);
        option("simplex_dual_edge_weight_strategy", STEEPEST_EDGE);
        option("factor_pivot_threshold", 0.01);
    }

    @Override
    public void addRows(List<Row> rows) {
        if (!rows.isEmpty()) {
            Packed packed = new Packed(rows.stream().map(Row::terms).toList());
            check(HighsApi.Highs_addRows(
                    highs,
                    rows.size(),
                    each(rows, Row::lower),
                    each(rows, Row::upper),
                    packed.indices.length,
                    packed.starts,
                    packed.indices,
                    packed.values));
        }
    }

    @Override
    public void addVariables(List<Variable> variables) {
        if (!variables.isEmpty()) {
            Packed packed = new Packed(variables.stream().map(Variable::terms).toList());
            check(HighsApi.Highs_addCols(
                    highs,
                    variables.size(),
                    each(variables, variable -> variable.cost() / costUnit),
                    each(variables, Variable::lower),
                    each(variables, Variable::upper),
                    packed.indices.length,
                    packed.starts,
                    packed.indices,
                    packed.values));
        }
    }

    @Override
    public void removeVariables(int[] indices) {
        if (indices.length > 0) {
            check(HighsApi.Highs_deleteColsBySet(highs, indices.length, indices));
        }
    }

    @Override
    public void removeRows(int[] indices) {
        if (indices.length > 0) {
            check(HighsApi.Highs_deleteRowsBySet(highs, indices.length, indices));
        }
    }

    @Override
    public void fixAtZero(int variable) {
        check(HighsApi.Highs_changeColBounds(highs, variable, 0, 0));
    }

    @Override
    public void setCost(int variable, double cost) {
        check(HighsApi.Highs_changeColCost(highs, variable, cost / costUnit));
    }

    @Override
    public void setInteger(int variable) {
        check(HighsApi.Highs_changeColIntegrality(highs, variable, 1));
    }

    @Override
    public Basis basis() {
        int[] variables = new int[HighsApi.Highs_getNumCol(highs)];
        int[] rows = new int[HighsApi.Highs_getNumRow(highs)];
        check(HighsApi.Highs_getBasis(highs, variables, rows));
        return new Basis(statuses(variables), statuses(rows));
    }

    @Override
    public void setBasis(Basis basis) {
        check(HighsApi.Highs_setBasis(highs, codes(basis.variables()), codes(basis.rows())));
    }

    @Override
    public Optional<Optimum> solve(Simplex method) {
        int variables = HighsApi.Highs_getNumCol(highs);
        int rows = HighsApi.Highs_getNumRow(highs);
        if (rows > 400) {
            // Smaller programs are solved before anyone could wait, and the poll costs a call a pivot.
            check(HighsApi.Highs_startCallback(highs, HighsApi.SIMPLEX_INTERRUPT));
        }
        // Should the simplex method ever cycle, this ends it.
        option("simplex_iteration_limit", 10_000 + 100 * rows);
        int status = run(method);
        // The primal method's word on infeasibility, or any trouble with an old basis, is settled from a cold start.
        boolean settled = status == HighsApi.OPTIMAL || (status == HighsApi.INFEASIBLE && method == Simplex.DUAL);
        if (!settled && !interrupted.getAsBoolean()) {
            check(HighsApi.Highs_clearSolver(highs));
            status = run(Simplex.DUAL);
        }
        if (status == HighsApi.INFEASIBLE) {
            return Optional.empty();
        }
        if (status != HighsApi.OPTIMAL && status != HighsApi.MODEL_EMPTY) {
            throw failure(status);
        }
        double[] primal = new double[variables];
        double[] reducedCosts = new double[variables];
        double[] duals = new double[rows];
        check(HighsApi.Highs_getSolution(highs, primal, reducedCosts, null, duals));
        Arrays.setAll(reducedCosts, i -> reducedCosts[i] * costUnit);
        Arrays.setAll(duals, i -> duals[i] * costUnit);
        return Optional.of(
                new Optimum(HighsApi.Highs_getObjectiveValue(highs) * costUnit, primal, reducedCosts, duals));
    }

    @Override
    public Optional<Optimum> centre(Optimum optimum, double mostLoss, List<Terms> hints) {
        Runnable check = () -> {
            if (interrupted.getAsBoolean()) {
                throw new LpException("the search for central duals was interrupted");
            }
        };
        return new Centring(variables(), activities(), check).of(optimum, mostLoss, hints);
    }

    @Override
    public Optional<double[]> findBelow(double threshold) {
        option("objective_target", threshold / costUnit);
        return branchAndCut(threshold);
    }

    @Override
    public Optional<double[]> minimiseBelow(double threshold) {
        option("mip_rel_gap", 0.0);
        Optional<double[]> best = branchAndCut(threshold);
        int status = HighsApi.Highs_getModelStatus(highs);
        if (best.isPresent() && status != HighsApi.OPTIMAL) {
            throw failure(status);
        }
        return best;
    }

    private Optional<double[]> branchAndCut(double threshold) {
        check(HighsApi.Highs_startCallback(highs, HighsApi.MIP_INTERRUPT));
        check(HighsApi.Highs_setStringOptionValue(highs, "presolve", "on"));
        option("objective_bound", threshold / costUnit);
        // Most calls prove that there is nothing to find, and there HiGHS's heuristics only cost time.
        option("mip_heuristic_effort", 0.0);
        for (String heuristic : List.of("feasibility_jump", "rins", "rens", "root_reduced_cost")) {
            option("mip_heuristic_run_" + heuristic, false);
        }
        option("mip_allow_restart", false);
        option("mip_pscost_minreliable", 0);
        HighsApi.Highs_run(highs);
        int[] found = new int[1];
        HighsApi.Highs_getIntInfoValue(highs, "primal_solution_status", found);
        if (found[0] == HighsApi.FEASIBLE_POINT && HighsApi.Highs_getObjectiveValue(highs) * costUnit < threshold) {
            double[] point = new double[HighsApi.Highs_getNumCol(highs)];
            check(HighsApi.Highs_getSolution(highs, point, null, null, null));
            return Optional.of(point);
        }
        int status = HighsApi.Highs_getModelStatus(highs);
        if (status != HighsApi.OPTIMAL && status != HighsApi.INFEASIBLE) {
            throw failure(status);
        }
        return Optional.empty();
    }

    @Override
    public void close() {
        HighsApi.Highs_destroy(highs);
    }

    private List<Column> variables() {
        int count = HighsApi.Highs_getNumCol(highs);
        double[] costs = new double[count];
        double[] lower = new double[count];
        double[] upper = new double[count];
        int[] starts = new int[count + 1];
        starts[count] = HighsApi.Highs_getNumNz(highs);
        int[] rows = new int[starts[count]];
        double[] values = new double[rows.length];
        check(HighsApi.Highs_getColsByRange(
                highs, 0, count - 1, new int[1], costs, lower, upper, new int[1], starts, rows, values));
        return IntStream.range(0, count)
                .mapToObj(j -> new Column(
                        costs[j] * costUnit,
                        lower[j],
                        upper[j],
                        Arrays.copyOfRange(rows, starts[j], starts[j + 1]),
                        Arrays.copyOfRange(values, starts[j], starts[j + 1])))
                .toList();
    }

    private List<Column> activities() {
        int count = HighsApi.Highs_getNumRow(highs);
        double[] lower = new double[count];
        double[] upper = new double[count];
        check(HighsApi.Highs_getRowsByRange(
                highs, 0, count - 1, new int[1], lower, upper, new int[1], null, null, null));
        return IntStream.range(0, count)
                .mapToObj(i -> Column.activity(i, lower[i], upper[i]))
                .toList();
    }

    private int run(Simplex method) {
        option("simplex_strategy", method == Simplex.PRIMAL ? PRIMAL_STRATEGY : DUAL_STRATEGY);
        HighsApi.Highs_run(highs);
        return HighsApi.Highs_getModelStatus(highs);
    }

    private void option(String name, boolean value) {
        check(HighsApi.Highs_setBoolOptionValue(highs, name, value ? 1 : 0));
    }

    private void option(String name, int value) {
        check(HighsApi.Highs_setIntOptionValue(highs, name, value));
    }

    private void option(String name, double value) {
        check(HighsApi.Highs_setDoubleOptionValue(highs, name, value));
    }

    private static void check(int status) {
        if (status == HighsApi.ERROR) {
            throw new LpException("the LP solver HiGHS refused a call");
        }
    }

    private static LpException failure(int status) {
        return new LpException("the LP solver HiGHS ended with model status " + status);
    }

    private static <T> double[] each(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).toArray();
    }

    private static List<Status> statuses(int[] codes) {
        return Arrays.stream(codes)
                .mapToObj(code -> code == 1 ? Status.BASIC : code == 2 ? Status.AT_UPPER : Status.AT_LOWER)
                .toList();
    }

    private static int[] codes(List<Status> statuses) {
        return statuses.stream()
                .mapToInt(status -> status == Status.BASIC ? 1 : status == Status.AT_UPPER ? 2 : 0)
                .toArray();
    }

    /** Sparse vectors in the compressed form that HiGHS reads. */
    private static final class Packed {
        final int[] starts;
        final int[] indices;
        final double[] values;

        Packed(List<Terms> vectors) {
            starts = new int[vectors.size()];
            indices = new int[vectors.stream().mapToInt(Terms::size).sum()];
            values = new double[indices.length];
            int offset = 0;
            for (int i = 0; i < starts.length; i++) {
                starts[i] = offset;
                vectors.get(i).copyTo(indices, values, offset);
                offset += vectors.get(i).size();
            }
        }
    }
}
