package deadhead.solver.exact;

import static java.util.Objects.requireNonNull;

import deadhead.model.Solution;
import deadhead.solver.common.Workers;
import deadhead.solver.heuristics.PrimalHeuristics;
import deadhead.solver.tree.Incumbent;
import deadhead.solver.tree.Node;
import deadhead.trace.Event;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Event.Priced;
import deadhead.trace.Outcome;
import deadhead.trace.relaxation.Relaxation;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Listens to the search, and runs the metaheuristic beside it, starting from the routes of the latest master. */
final class RoutesFromColumns implements Consumer<Event> {
    private static final int ITERATIONS_PER_SEARCH = 25;

    private final PrimalHeuristics heuristics;
    private final Incumbent incumbent;
    private final IntFunction<Node> inProgress;
    private final boolean alsoFromBest;
    /** The search that runs beside the solver, and the node whose columns it started from. */
    private Workers.@Nullable Job<Optional<Solution>> beside;

    private int besideNode;
    private int iterations;
    private int searches;

    RoutesFromColumns(
            PrimalHeuristics heuristics, Incumbent incumbent, IntFunction<Node> inProgress, boolean alsoFromBest) {
        this.heuristics = heuristics;
        this.incumbent = incumbent;
        this.inProgress = inProgress;
        this.alsoFromBest = alsoFromBest;
    }

    @Override
    public void accept(Event event) {
        if (event instanceof Priced priced && ++iterations % ITERATIONS_PER_SEARCH == 0) {
            restart(
                    priced.node(),
                    inProgress.apply(priced.node()).bound.value(),
                    requireNonNull(priced.detail()).master());
        } else if (event instanceof NodeSolved solved && solved.outcome() == Outcome.OPEN) {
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
