package deadhead.solver.master;

import deadhead.lp.LinearProgram;
import deadhead.lp.Terms;
import deadhead.model.EdgeValues;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Precision;
import deadhead.solver.common.Problem;
import deadhead.solver.common.Work;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality;
import deadhead.trace.relaxation.Relaxation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The one-index relaxation: z and the cuts alone, with no routes. It is cheap, and its cuts suit the master too. */
public final class OneIndexLp implements AutoCloseable {
    private final Problem problem;
    private final Budget budget;
    private final LinearProgram lp;
    private final List<Cut> cuts = new ArrayList<>();

    public OneIndexLp(Problem problem, Budget budget) {
        this.problem = problem;
        this.budget = budget;
        lp = LinearProgram.create(problem.precision().lpUnit(), budget::mustStop);
        lp.addVariables(problem.instance().edges().stream()
                .map(edge -> new LinearProgram.Variable((double) edge.cost(), 0, LinearProgram.INFINITY, new Terms()))
                .toList());
    }

    public void addCuts(List<Cut> more) {
        cuts.addAll(more);
        lp.addRows(more.stream()
                .map(cut -> MasterRows.row((Inequality.Robust) cut.inequality()))
                .toList());
    }

    /** Raises the bound to what the solution proves. It is always feasible, since enough deadheading meets every cut. */
    public Relaxation solve(Bound bound) {
        budget.check();
        LinearProgram.Optimum optimum =
                budget.time(Work.LP, () -> lp.solve(LinearProgram.Simplex.DUAL)).orElseThrow();
        EdgeValues z = EdgeValues.of(problem.edgeCount(), edge -> Math.max(0, optimum.primal()[edge]));
        List<Relaxation.CutRow> rows = IntStream.range(0, cuts.size())
                .mapToObj(i -> new Relaxation.CutRow(cuts.get(i), optimum.duals()[i]))
                .toList();
        double value = problem.serviceCost() + optimum.value();
        bound.raiseTo(Precision.bound(value, dualBound(rows, optimum.reducedCosts())));
        return new Relaxation(value, z, List.of(), List.of(), rows, null, 0);
    }

    private double dualBound(List<Relaxation.CutRow> rows, double[] reducedCosts) {
        DualBound bound = DualBound.of(problem);
        for (Relaxation.CutRow row : rows) {
            Inequality.Robust cut = (Inequality.Robust) row.cut().inequality();
            bound.addRowOnZ(row.dual(), cut.summedEdges(), true, cut.rhs());
        }
        problem.instance()
                .edges()
                .forEach(edge -> bound.addEdge(edge, 0, reducedCosts[edge.id()], 0, LinearProgram.INFINITY));
        return bound.value();
    }

    @Override
    public void close() {
        lp.close();
    }
}
