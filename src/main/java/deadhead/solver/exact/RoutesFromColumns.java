package deadhead.solver.exact;

import static java.util.Objects.requireNonNull;

import deadhead.model.Solution;
import deadhead.solver.common.Workers;
import deadhead.solver.heuristics.PrimalHeuristics;
import deadhead.solver.search.NodeHeuristic;
import deadhead.solver.tree.Incumbent;
import deadhead.solver.tree.Node;
import deadhead.solver.tree.Tree;
import deadhead.trace.Event;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Outcome;
import deadhead.trace.Settings;
import deadhead.trace.relaxation.Relaxation;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs the metaheuristic beside the search, starting from the routes of the latest master. */
final class RoutesFromColumns implements NodeHeuristic {
    private static final int ITERATIONS_PER_SEARCH = 25;

    private final PrimalHeuristics heuristics;
    private final Incumbent incumbent;

    private final boolean alsoFromBest;
    /** The search that runs beside the solver, and the node whose columns it started from. */
    private Workers.@Nullable Job<Optional<Solution>> beside;

    private int besideNode;
    private int iterations;
    private int searches;

    RoutesFromColumns(PrimalHeuristics heuristics, Incumbent incumbent, Settings.Heuristic effort) {
        this.heuristics = heuristics;
        this.incumbent = incumbent;
        alsoFromBest = effort == Settings.Heuristic.METAHEURISTIC;
    }

    @Override
    public void afterIteration(Node node, Relaxation master) {
        if (++iterations % ITERATIONS_PER_SEARCH == 0) {
            restart(node.id, node.bound.value(), master);
        }
    }

    @Override
    public void afterNode(NodeSolved solved, Tree tree) {
        if (solved.outcome() == Outcome.OPEN) {
            restart(solved.node(), solved.bound(), requireNonNull(solved.relaxation()));
            // The root's search is waited for, since it may spare the whole tree.
            if (solved.node() == Event.ROOT) {
                collect();
            }
        }
    }

    /** The master's routes lead to new regions, and every third search goes on from the best routes instead. */
    private void restart(int node, double nodeBound, Relaxation relaxation) {
        collect();
        double bound = incumbent.cutoff().precision().roundUp(nodeBound);
        if (!incumbent.cutoff().prunes(bound)) {
            boolean fromBest = ++searches % 3 == 0 && alsoFromBest;
            besideNode = fromBest ? Event.NO_NODE : node;
            beside = heuristics.startFrom(
                    fromBest ? incumbent.routes() : PrimalHeuristics.leadingRoutes(relaxation), bound);
        }
    }

    /** The result is taken at fixed points of the run, and never when the search happens to end, so that runs repeat. */
    private void collect() {
        if (beside != null) {
            Event.Source source = besideNode == Event.NO_NODE ? Event.Source.METAHEURISTIC : Event.Source.COLUMNS;
            beside.result().ifPresent(solution -> incumbent.offer(solution, besideNode, source));
            beside = null;
        }
    }
}
