package deadhead.solver.exact;

import deadhead.model.Route;
import deadhead.solver.heuristics.PrimalHeuristics;
import deadhead.solver.master.WarmStart;
import deadhead.solver.search.NodeHeuristic;
import deadhead.solver.tree.Incumbent;
import deadhead.solver.tree.Node;
import deadhead.trace.Event;
import java.util.List;
import java.util.stream.Stream;

/** The one-index bound is often the optimum. So the metaheuristic does most of its work after that LP, and stops if it gets there. */
record AnnealingToTheBound(PrimalHeuristics heuristics, Incumbent incumbent) implements NodeHeuristic {
    /** In the unit of {@link PrimalHeuristics#improve}. */
    static final double FIRST_EFFORT = 0.3;

    private static final double EFFORT = 4;

    @Override
    public void beforeMaster(Node root) {
        double bound = incumbent.cutoff().precision().roundUp(root.bound.value());
        if (incumbent.cutoff().prunes(bound)) {
            return;
        }
        heuristics
                .improve(incumbent.routes(), EFFORT, bound)
                .ifPresent(solution -> incumbent.offer(solution, Event.NO_NODE, Event.Source.METAHEURISTIC));
        WarmStart start = root.subproblem.start();
        List<Route> routes = Stream.concat(incumbent.routes().stream(), start.routes().stream())
                .distinct()
                .toList();
        root.subproblem = root.subproblem.from(WarmStart.cold(routes, start.cuts()));
    }
}
