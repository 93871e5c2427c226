package deadhead.solver.master;

import static java.util.Objects.requireNonNull;

import deadhead.lp.LinearProgram;
import deadhead.lp.LinearProgram.Basis;
import deadhead.lp.LinearProgram.Optimum;
import deadhead.lp.LinearProgram.Simplex;
import deadhead.lp.LinearProgram.Status;
import deadhead.lp.LinearProgram.Variable;
import deadhead.lp.Terms;
import deadhead.model.Edge;
import deadhead.model.EdgeValues;
import deadhead.model.Route;
import deadhead.model.ShortestPaths;
import deadhead.model.Step;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.solver.common.Work;
import deadhead.trace.branching.Restrictions;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.Inequality;
import deadhead.trace.relaxation.Relaxation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The restricted master of one node: minimise Σ_required c_e + Σ c_e z_e over the {@link MasterRows}, with the bounds
 * lb_e ≤ z_e ≤ ub_e of (VI.3). Its variables are z, then the artificial ones, then one λ for each route.
 */
public final class Master implements AutoCloseable {
    private static final double ZERO = 1e-7;

    public final ColumnManagement management;

    final Budget budget;
    final MasterRows rows;
    final LinearProgram lp;
    final int firstRoute;
    final List<Route> routes = new ArrayList<>();
    final List<Cut> cuts = new ArrayList<>();

    private final Problem problem;
    private final EdgeValues lower;
    private final EdgeValues upper;

    /** The cost of an artificial variable. */
    private double penalty;

    private Simplex method = Simplex.DUAL;
    private boolean phaseOne;
    private @Nullable Optimum optimum;
    private @Nullable Relaxation solution;

    public Master(Problem problem, Budget budget, LinearProgram lp, Subproblem subproblem, double slackOfAKeptCut) {
        management = new ColumnManagement(problem, this, slackOfAKeptCut);
        Restrictions restrictions = subproblem.restrictions();
        WarmStart start = subproblem.start();
        this.problem = problem;
        this.lp = lp;
        this.budget = budget;
        rows = new MasterRows(problem, restrictions);

        lower = restrictions.lower(problem.edgeCount());
        upper = restrictions.upper(problem.edgeCount());
        List<Edge> edges = problem.instance().edges();
        ShortestPaths home = problem.network().shortestPaths(problem.instance().depot());
        double dearest = problem.required().stream()
                .mapToDouble(edge -> home.distance(edge.u())
                        + Math.min(edge.cost(), problem.precision().longestDeadheading())
                        + home.distance(edge.v()))
                .max()
                .orElse(0);
        penalty = dearest + problem.precision().lpUnit();

        lp.addVariables(edges.stream()
                .map(edge ->
                        new Variable((double) edge.cost(), lower.get(edge.id()), upper.get(edge.id()), new Terms()))
                .toList());
        lp.addRows(rows.fixedRows());
        List<Terms> artificials = rows.artificialColumns();
        lp.addVariables(artificials.stream()
                .map(terms -> new Variable(penalty, 0, LinearProgram.INFINITY, terms))
                .toList());
        firstRoute = edges.size() + artificials.size();
        addRoutes(start.routes());
        addCuts(start.cuts());
        method = Simplex.DUAL;
        if (start.basis() != null) {
            restore(start.basis());
        }
    }

    /** False when the bounds, branches and cuts on z contradict each other, which no route could mend. */
    boolean solve() {
        budget.check();
        optimum = budget.time(Work.LP, () -> lp.solve(method)).orElse(null);
        solution = optimum == null ? null : relaxation(0);
        return solution != null;
    }

    /** The cheapest of its routes that are a solution of at most that cost, by HiGHS's branch-and-cut. The master is of no use afterwards. */
    public Optional<List<Route>> solveInIntegers(double mostCost) {
        IntStream.range(problem.edgeCount(), firstRoute).forEach(lp::fixAtZero);
        IntStream.range(0, firstRoute + routes.size()).forEach(lp::setInteger);
        return budget.time(Work.LP, () -> lp.minimiseBelow(mostCost + 0.5 - problem.serviceCost()))
                .map(point -> IntStream.range(0, routes.size())
                        .filter(i -> point[firstRoute + i] > 0.5)
                        .mapToObj(routes::get)
                        .toList());
    }

    Relaxation solution() {
        return requireNonNull(solution, "the master has no solution");
    }

    /** Adds routes, after making room for them. */
    void add(List<Route> more) {
        if (!phaseOne) {
            management.purge();
        }
        addRoutes(more);
    }

    void addRoutes(List<Route> more) {
        routes.addAll(more);
        lp.addVariables(more.stream()
                .map(route -> new Variable(0, 0, LinearProgram.INFINITY, rows.column(route, cuts)))
                .toList());
        method = Simplex.PRIMAL;
    }

    public void addCuts(List<Cut> more) {
        cuts.addAll(more);
        List<Step[]> served = routes.stream().map(Route::served).toList();
        lp.addRows(more.stream().map(cut -> rows.row(cut, served, firstRoute)).toList());
        tightened();
    }

    /** The last solution may no longer be feasible, which suits the dual simplex method. */
    void tightened() {
        method = Simplex.DUAL;
        management.forgetValue();
    }

    /** Phase 1 of the simplex method: only the artificial variables cost anything, and no route is purged. */
    void beginPhaseOne() {
        phaseOne = true;
        problem.instance().edges().forEach(edge -> lp.setCost(edge.id(), 0));
        method = Simplex.PRIMAL;
    }

    void endPhaseOne() {
        phaseOne = false;
        problem.instance().edges().forEach(edge -> lp.setCost(edge.id(), (double) edge.cost()));
        method = Simplex.PRIMAL;
        management.forgetValue();
    }

    void raisePenalty() {
        penalty *= 10;
        IntStream.range(problem.edgeCount(), firstRoute).forEach(artificial -> lp.setCost(artificial, penalty));
    }

    /**
     * The last solution. Where z_e = 0 its duals are degenerate: any part of ρ_e can move into w_e. Moving all of it
     * keeps pricing from chasing edges that only look free, but leaves reduced cost fixing nothing to work with.
     *
     * @param kept the part of ρ_e that stays, from 0 to 1
     */
    Relaxation relaxation(double kept) {
        Optimum solved = optimum();
        double[] primal = solved.primal();
        List<Relaxation.Share> used = IntStream.range(0, routes.size())
                .filter(i -> primal[firstRoute + i] > ZERO)
                .mapToObj(i -> new Relaxation.Share(routes.get(i), primal[firstRoute + i]))
                .sorted(Comparator.comparingDouble(share -> -share.lambda()))
                .toList();
        List<Relaxation.CutRow> cutRows = IntStream.range(0, cuts.size())
                .mapToObj(i -> new Relaxation.CutRow(cuts.get(i), solved.duals()[rows.cut(i)]))
                .toList();
        double artificial =
                Arrays.stream(primal, problem.edgeCount(), firstRoute).sum();
        EdgeValues z = EdgeValues.of(problem.edgeCount(), edge -> Math.max(0, primal[edge]));
        return new Relaxation(
                problem.serviceCost() + solved.value(),
                z,
                used,
                routes.stream().filter(management::isUsable).toList(),
                cutRows,
                duals(solved, kept),
                artificial > 1e-6 ? artificial : 0);
    }

    int rowCount() {
        return rows.cut(cuts.size());
    }

    /** What these duals of the last solution prove, before the routes' reduced costs are added. */
    double dualBound(Duals duals) {
        return dualBound(optimum(), duals);
    }

    double dualBound(Optimum solution, Duals duals) {
        DualBound bound = phaseOne ? DualBound.ofPhaseOne(problem) : DualBound.of(problem);
        rows.addTo(bound, duals, solution.duals(), cuts);
        for (Edge edge : problem.instance().edges()) {
            int id = edge.id();
            bound.addEdge(edge, duals.price().get(id), duals.reducedCost().get(id), lower.get(id), upper.get(id));
        }
        return bound.value();
    }

    @Override
    public void close() {
        lp.close();
    }

    Duals duals(Optimum solution, double kept) {
        double[] duals = solution.duals();
        double[] reducedCosts = solution.reducedCosts();
        int edges = problem.edgeCount();
        EdgeValues moved =
                EdgeValues.of(edges, edge -> lower.get(edge) == 0 ? (1 - kept) * Math.max(0, reducedCosts[edge]) : 0);
        return new Duals(
                EdgeValues.of(edges, edge -> problem.rank(edge) < 0 ? 0 : duals[rows.cover(edge)]),
                EdgeValues.of(
                        edges,
                        edge -> upper.get(edge) == 0
                                ? Double.POSITIVE_INFINITY
                                : Math.max(0, duals[rows.link(edge)]) + moved.get(edge)),
                EdgeValues.of(edges, edge -> upper.get(edge) == 0 ? 0 : reducedCosts[edge] - moved.get(edge)),
                duals[rows.fleet()],
                rows.bonuses(duals),
                IntStream.range(0, cuts.size())
                        .filter(i -> cuts.get(i).inequality() instanceof Inequality.OnRoutes row
                                && (row.atLeast() ? duals[rows.cut(i)] > 0 : duals[rows.cut(i)] < 0))
                        .mapToObj(i -> new Relaxation.CutRow(cuts.get(i), duals[rows.cut(i)]))
                        .toList());
    }

    /** A child may have one row more than its parent, for its branch. That row's slack starts in the basis. */
    private void restore(Basis parent) {
        List<Status> slacks = new ArrayList<>(parent.rows());
        if (slacks.size() < rowCount()) {
            slacks.add(rows.cut(0) - 1, Status.BASIC);
        }
        lp.setBasis(new Basis(parent.variables(), slacks));
    }

    Optimum optimum() {
        return requireNonNull(optimum, "the master has no solution");
    }
}
