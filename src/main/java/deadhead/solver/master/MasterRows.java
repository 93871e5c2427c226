package deadhead.solver.master;

import deadhead.lp.LinearProgram;
import deadhead.lp.Terms;
import deadhead.model.Fleet;
import deadhead.model.Route;
import deadhead.model.Step;
import deadhead.solver.common.Problem;
import deadhead.trace.branching.Constraint;
import deadhead.trace.branching.Quantity;
import deadhead.trace.branching.Restrictions;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.Inequality;
import java.util.ArrayList;
import java.util.List;

/**
 * The rows of the master, in the LP's order, and each route's coefficients in them.
 *
 * <pre>
 * cover     Σ a_re λ_r = 1          each required edge    dual π_e
 * link      z_e − Σ b_re λ_r ≥ 0    each edge             dual w_e
 * fleet     min ≤ Σ λ_r ≤ max                             dual γ
 * branches  on a sum of z, or on a succession
 * cuts      z(δ(S)) ≥ rhs(S), or a row on the λ           dual β
 * </pre>
 *
 * The link is ≥, not =, which keeps w_e ≥ 0: with a negative price, pricing would deadhead back and forth for ever.
 */
final class MasterRows {
    private final Problem problem;
    private final List<Constraint> branches;

    MasterRows(Problem problem, Restrictions restrictions) {
        this.problem = problem;
        branches = restrictions.rows();
    }

    int cover(int edge) {
        return problem.rank(edge);
    }

    int link(int edge) {
        return problem.required().size() + edge;
    }

    int fleet() {
        return link(problem.edgeCount());
    }

    int branch(int index) {
        return fleet() + 1 + index;
    }

    int cut(int index) {
        return branch(branches.size()) + index;
    }

    /** All rows but the cuts, with their terms in z, which are the LP's first variables. */
    List<LinearProgram.Row> fixedRows() {
        List<LinearProgram.Row> rows = new ArrayList<>();
        problem.required().forEach(edge -> rows.add(new LinearProgram.Row(1, new Terms(), 1)));
        problem.instance()
                .edges()
                .forEach(edge -> rows.add(LinearProgram.Row.atLeast(new Terms().add(edge.id(), 1), 0)));
        Fleet fleet = problem.fleet();
        rows.add(new LinearProgram.Row(
                fleet.min(), new Terms(), fleet.isCapped() ? fleet.max() : LinearProgram.INFINITY));
        branches.forEach(branch -> rows.add(row(branch)));
        return rows;
    }

    static LinearProgram.Row row(Inequality.Robust cut) {
        return LinearProgram.Row.atLeast(Terms.sum(cut.summedEdges()), (double) cut.rhs());
    }

    /** A cut's row, where these are the services of the master's routes, which start at that variable. */
    LinearProgram.Row row(Cut cut, List<Step[]> routes, int firstRoute) {
        if (!(cut.inequality() instanceof Inequality.OnRoutes row)) {
            return row((Inequality.Robust) cut.inequality());
        }
        double rhs = (double) row.rhs();
        Terms terms = new Terms().append(firstRoute - 1, row.atLeast() ? rhs : 0);
        for (int i = 0; i < routes.size(); i++) {
            terms.append(firstRoute + i, row.coefficient(routes.get(i)));
        }
        return row.atLeast() ? LinearProgram.Row.atLeast(terms, rhs) : LinearProgram.Row.atMost(terms, rhs);
    }

    Terms column(Route route, List<Cut> cuts) {
        Terms terms = new Terms().add(fleet(), 1);
        for (Step step : route.steps()) {
            if (step.service()) {
                terms.add(cover(step.edge()), 1);
            } else {
                terms.add(link(step.edge()), -1);
            }
        }
        for (int i = 0; i < branches.size(); i++) {
            if (branches.get(i).quantity() instanceof Quantity.Succession pair
                    && route.successions(pair.first(), pair.second()) > 0) {
                terms.add(branch(i), route.successions(pair.first(), pair.second()));
            }
        }
        Step[] served = route.served();
        for (int i = 0; i < cuts.size(); i++) {
            if (cuts.get(i).inequality() instanceof Inequality.OnRoutes row) {
                terms.append(cut(i), row.coefficient(served));
            }
        }
        return terms;
    }

    /**
     * Columns that can meet every row that asks for routes; the last is for the cuts. With them, only rows on z alone can
     * be infeasible.
     */
    List<Terms> artificialColumns() {
        List<Terms> columns = new ArrayList<>();
        problem.required().forEach(edge -> columns.add(new Terms().add(cover(edge.id()), 1)));
        columns.add(new Terms().add(fleet(), 1));
        columns.add(new Terms());
        for (int i = 0; i < branches.size(); i++) {
            if (branches.get(i).quantity() instanceof Quantity.Succession pair
                    && branches.get(i).atLeast()) {
                columns.get(cover(pair.first())).add(branch(i), 1);
            }
        }
        return columns;
    }

    List<Duals.Bonus> bonuses(double[] duals) {
        List<Duals.Bonus> bonuses = new ArrayList<>();
        for (int i = 0; i < branches.size(); i++) {
            if (branches.get(i).quantity() instanceof Quantity.Succession pair) {
                bonuses.add(new Duals.Bonus(pair, duals[branch(i)]));
            }
        }
        return bonuses;
    }

    /** Adds every row but the links, whose right-hand side is 0. The duals that pricing saw come from {@code priced}. */
    void addTo(DualBound bound, Duals priced, double[] duals, List<Cut> cuts) {
        problem.required().forEach(edge -> bound.add(priced.reward().get(edge.id()), 1));
        Fleet fleet = problem.fleet();
        bound.add(
                priced.fleet(),
                priced.fleet() > 0
                        ? fleet.min()
                        : Math.min(fleet.max(), problem.required().size()));
        for (int i = 0; i < branches.size(); i++) {
            Constraint branch = branches.get(i);
            if (branch.quantity() instanceof Quantity.Robust) {
                bound.addRowOnZ(duals[branch(i)], edges(branch), branch.atLeast(), limit(branch));
            } else {
                // Real routes meet a branch on a succession with equality, so its dual may have either sign.
                bound.addRowOnRoutes(duals[branch(i)], branch.limit());
            }
        }
        for (int i = 0; i < cuts.size(); i++) {
            if (cuts.get(i).inequality() instanceof Inequality.Robust cut) {
                bound.addRowOnZ(duals[cut(i)], cut.summedEdges(), true, cut.rhs());
            }
        }
        priced.cuts()
                .forEach(row ->
                        bound.addRowOnRoutes(row.dual(), row.cut().inequality().rhs()));
    }

    private LinearProgram.Row row(Constraint branch) {
        Terms terms = Terms.sum(edges(branch));
        return branch.atLeast()
                ? LinearProgram.Row.atLeast(terms, limit(branch))
                : LinearProgram.Row.atMost(terms, limit(branch));
    }

    /** The edges whose z the branch sums. */
    private List<Integer> edges(Constraint branch) {
        return branch.quantity() instanceof Quantity.Robust sum ? sum.summedEdges(problem.instance()) : List.of();
    }

    private int limit(Constraint branch) {
        return branch.limit()
                - (branch.quantity() instanceof Quantity.Robust sum ? sum.constant(problem.instance()) : 0);
    }
}
