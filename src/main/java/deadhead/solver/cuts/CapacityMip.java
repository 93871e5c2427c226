package deadhead.solver.cuts;

import deadhead.lp.LinearProgram;
import deadhead.lp.LinearProgram.Row;
import deadhead.lp.LinearProgram.Variable;
import deadhead.lp.Terms;
import deadhead.model.Edge;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.SeparationMip;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Exact separation of capacity cuts.
 *
 * <pre>
 * min  Σ (z_e + [e required]) x_e − 2k
 *      x_e ≥ |s_u − s_v|          s_v ∈ {0, 1} says that v is in S, and x_e that e crosses
 *      Q k ≤ demand + Q − 1       k integer
 * </pre>
 *
 * An edge touches S exactly when (s_u + s_v + x_e) / 2 is 1, which gives the demand without more variables. Raising
 * x_e for nothing never pays: it costs at least 1, and gains half an edge's demand. A negative optimum is a violated cut.
 */
record CapacityMip(Problem problem, Budget budget) implements Separator {
    @Override
    public List<Finding> propose(EdgeValues z) {
        Instance instance = problem.instance();
        int vertices = instance.vertices().size();
        if (instance.totalDemand() == 0) {
            return List.of();
        }
        double unit = Math.max(1, (double) instance.capacity() / SeparationMip.RESOLUTION);
        double capacity = instance.capacity() / unit;
        List<Variable> variables = new ArrayList<>();
        for (int vertex = 0; vertex < vertices; vertex++) {
            variables.add(new Variable(0, 0, vertex == instance.depot() ? 0 : 1, new Terms()));
        }
        int k = variables.size();
        variables.add(new Variable(-2, 1, (double) instance.vehiclesFor(instance.totalDemand()), new Terms()));
        List<Row> rows = new ArrayList<>();
        Terms vehicles = new Terms().add(k, capacity);
        for (Edge edge : instance.edges()) {
            double weight = z.get(edge.id()) + (edge.required() ? 1 : 0);
            if (edge.isLoop()) {
                vehicles.add(edge.u(), -edge.demand() / unit);
            } else if (weight > 1e-9) {
                int x = variables.size();
                variables.add(new Variable(weight, 0, 1, new Terms()));
                rows.add(Row.atLeast(new Terms().add(x, 1).add(edge.u(), -1).add(edge.v(), 1), 0));
                rows.add(Row.atLeast(new Terms().add(x, 1).add(edge.u(), 1).add(edge.v(), -1), 0));
                if (edge.demand() > 0) {
                    rows.add(Row.atMost(new Terms().add(x, 1).add(edge.u(), -1).add(edge.v(), -1), 0));
                    rows.add(Row.atMost(new Terms().add(x, 1).add(edge.u(), 1).add(edge.v(), 1), 2));
                    double half = -edge.demand() / unit / 2;
                    vehicles.add(edge.u(), half).add(edge.v(), half).add(x, half);
                }
            }
        }
        rows.add(Row.atMost(vehicles, capacity - 1));
        try (LinearProgram mip = LinearProgram.create(1, budget::mustStop)) {
            mip.addVariables(variables);
            mip.addRows(rows);
            IntStream.rangeClosed(0, k).forEach(mip::setInteger);
            return mip.findBelow(-Cut.MIN_VIOLATION).stream()
                    .<Finding>map(point -> {
                        BitSet set = new BitSet();
                        IntStream.range(0, vertices)
                                .filter(vertex -> point[vertex] > 0.5)
                                .forEach(set::set);
                        return new Finding.MipSolution(set);
                    })
                    .toList();
        }
    }

    @Override
    public Cut.Method method() {
        return Cut.Method.MIP;
    }
}
