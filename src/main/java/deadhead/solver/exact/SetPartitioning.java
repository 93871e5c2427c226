package deadhead.solver.exact;

import deadhead.model.Route;
import deadhead.model.Solution;
import deadhead.solver.common.Problem;
import deadhead.solver.master.Master;
import deadhead.solver.master.WarmStart;
import deadhead.solver.pricing.RoutePool;
import deadhead.solver.search.NodeContext;
import deadhead.solver.search.Parts;
import deadhead.solver.tree.Cutoff;
import deadhead.solver.tree.Node;
import deadhead.trace.Event.PoolSolved;
import deadhead.trace.relaxation.Relaxation;
import java.util.List;
import java.util.Optional;

/** Finishes a node whose pool is small, by choosing the cheapest routes of the pool that serve each edge once. */
record SetPartitioning(Parts parts, NodeContext context) {
    /** With more, our own branching over the pool is quicker than HiGHS's. */
    private static final int MOST_ROUTES_OF_A_MIP = 200;

    /** HiGHS decides within tolerances, so it gets no costs in which one unit would be lost among them. */
    private static final double MOST_COST_OF_A_MIP = 1e6;

    /** False if the pool is too large. Otherwise the node has its best routes, or is known to have none under the cutoff. */
    boolean solves(Node node) {
        Problem problem = parts.run.problem();
        RoutePool pool = node.subproblem.space().pool().orElseThrow();
        Cutoff cutoff = context.cutoff().get();
        boolean byMip = problem.required().size() > SubsetProgramme.MOST_EDGES;
        if (byMip && (pool.size() > MOST_ROUTES_OF_A_MIP || cutoff.value() > MOST_COST_OF_A_MIP)) {
            return false;
        }
        Optional<List<Route>> cheapest = byMip
                ? byMip(node, pool, cutoff)
                : SubsetProgramme.cheapest(problem, parts.run.budget(), pool.routes());
        Solution best = cheapest.map(routes -> Solution.of(problem.instance(), routes))
                .filter(solution -> solution.cost() < cutoff.value())
                .orElse(null);
        node.solvedInIntegers(best == null ? null : Relaxation.of(best, problem.edgeCount()), cutoff);
        context.events().accept(new PoolSolved(node.id, pool.size(), byMip, best));
        return true;
    }

    /** The node's master with all of the pool and whole λ. It keeps the cuts and the branches, which make its LP as strong as the node's. */
    private Optional<List<Route>> byMip(Node node, RoutePool pool, Cutoff cutoff) {
        WarmStart all = WarmStart.cold(pool.routes(), node.subproblem.start().cuts());
        try (Master master = parts.master(node.subproblem.from(all), options -> {})) {
            return master.solveInIntegers(cutoff.precision().largestBelow(cutoff.value()));
        }
    }
}
