package deadhead.solver.study;

import deadhead.lp.LinearProgram;
import deadhead.lp.LinearProgram.Row;
import deadhead.lp.LinearProgram.Variable;
import deadhead.lp.Terms;
import deadhead.model.Edge;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.study.Cheat;
import deadhead.trace.study.Ladder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The LP of the compact model (Golden and Wong 1981), with the load as its flow. Each vehicle has three variables for each direction
 * (i, j) of each edge: it crosses x_ij times, serves l_ij times, and carries the load f_ij.
 *
 * <pre>
 * min  Σ c_ij x_ij                       over all vehicles, as in the next row
 *      Σ (l_ij + l_ji) = 1               for each required edge
 *      Σ_j x_ij = Σ_j x_ji               for each vertex i
 *      l_ij ≤ x_ij
 *      Σ d_ij l_ij ≤ Q
 *      Σ_j f_ji − Σ_j f_ij = Σ_j d_ji l_ji   for each vertex i but the depot
 *      f_ij ≤ Q x_ij
 * </pre>
 *
 * The vehicles are alike, so the average of a solution over all their orders is optimal too, and in it each does the same. We therefore
 * solve for their sum, which takes one copy of the variables and none of the degeneracy.
 */
final class CompactLp {
    /** HiGHS cannot be interrupted while it takes in a model. */
    private static final long MOST_COLUMNS = 300_000;

    private final Problem problem;
    private final Instance instance;
    private final int vehicles;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    /** It has as many vehicles as an optimal solution can need. */
    private CompactLp(Problem problem) {
        this.problem = problem;
        instance = problem.instance();
        vehicles = (int) problem.fleet().routesNeeded(instance);
    }

    static Ladder.State solve(Problem problem, Budget budget) {
        CompactLp model = new CompactLp(problem);
        if (6L * problem.edgeCount() > MOST_COLUMNS) {
            return Ladder.Unsolved.TOO_LONG;
        }
        model.addVehicles();
        problem.required().forEach(edge -> model.rows.add(new Row(1, Terms.sum(services(edge)), 1)));
        try (LinearProgram lp = LinearProgram.create(problem.precision().lpUnit(), budget::mustStop)) {
            lp.addVariables(model.variables);
            lp.addRows(model.rows);
            return lp.solve(LinearProgram.Simplex.DUAL)
                    .<Ladder.State>map(model::solved)
                    .orElse(Ladder.Unsolved.INFEASIBLE);
        }
    }

    /** Loads are counted in vehicles, so that Q is 1. */
    private void addVehicles() {
        List<Terms> crossings =
                Stream.generate(Terms::new).limit(instance.vertices().size()).toList();
        List<Terms> flows =
                Stream.generate(Terms::new).limit(instance.vertices().size()).toList();
        Terms load = new Terms();
        for (Edge edge : instance.edges()) {
            double demand = (double) edge.demand() / Math.max(1, instance.capacity());
            for (int direction = 0; direction < 2; direction++) {
                int from = direction == 0 ? edge.u() : edge.v();
                int to = edge.other(from);
                int x = x(edge, direction);
                int l = x + 1;
                int f = x + 2;
                variables.add(new Variable((double) edge.cost(), 0, LinearProgram.INFINITY, new Terms()));
                variables.add(new Variable(0, 0, edge.required() ? 1 : 0, new Terms()));
                variables.add(new Variable(0, 0, LinearProgram.INFINITY, new Terms()));
                rows.add(Row.atMost(new Terms().add(l, 1).add(x, -1), 0));
                rows.add(Row.atMost(new Terms().add(f, 1).add(x, -1), 0));
                crossings.get(from).add(x, 1);
                crossings.get(to).add(x, -1);
                flows.get(from).add(f, -1);
                flows.get(to).add(f, 1).add(l, -demand);
                load.append(l, demand);
            }
        }
        rows.add(Row.atMost(load, vehicles));
        for (int vertex = 0; vertex < crossings.size(); vertex++) {
            rows.add(new Row(0, crossings.get(vertex), 0));
            if (vertex != instance.depot()) {
                rows.add(new Row(0, flows.get(vertex), 0));
            }
        }
    }

    /** With the size of the model as it is written, with all its vehicles. */
    private Ladder.Solved solved(LinearProgram.Optimum optimum) {
        double[] primal = optimum.primal();
        EdgeValues z = EdgeValues.of(
                problem.edgeCount(),
                id -> Math.max(
                        0,
                        services(instance.edge(id)).stream()
                                .mapToDouble(l -> primal[l - 1] - primal[l])
                                .sum()));
        Cheat cheat = problem.required().stream()
                .map(edge -> new Cheat.SplitVehicles(vehicles, edge.id(), primal[x(edge, 0) + 1]))
                .min(Comparator.comparingLong(split -> Math.round(1e6 * Math.abs(split.forward() - 0.5))))
                .filter(split -> vehicles > 1 || EdgeValues.isFractional(split.forward()))
                .orElse(null);
        long covers = problem.required().size();
        return new Ladder.Solved(
                optimum.value(),
                Relaxation.of(z),
                cheat,
                covers + vehicles * (rows.size() - covers),
                (long) vehicles * variables.size(),
                0);
    }

    /** The two l of the edge. */
    private static List<Integer> services(Edge edge) {
        return List.of(x(edge, 0) + 1, x(edge, 1) + 1);
    }

    private static int x(Edge edge, int direction) {
        return 3 * (2 * edge.id() + direction);
    }
}
