package deadhead.solver.exact;

import deadhead.model.Solution;
import deadhead.solver.common.Problem;
import deadhead.solver.common.Workers;
import deadhead.solver.heuristics.Annealing;
import deadhead.solver.heuristics.PrimalHeuristics;
import deadhead.solver.search.NodeHeuristic;
import deadhead.solver.tree.Incumbent;
import deadhead.solver.tree.Node;
import deadhead.solver.tree.Tree;
import deadhead.trace.Event;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.relaxation.Relaxation;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Ever longer annealings from the best routes, which run beside the search a stretch at a time. They fill the second core
 * while the root is solved, and go on for as long as the gap is too wide for a proof to be near.
 */
final class LongAnnealing implements NodeHeuristic {
    /** A branch gains a fraction of an edge's cost, so a gap of this many average edges takes thousands of nodes. */
    private static final int WIDE_GAP = 4;

    /** With more required edges the one-index LP takes many seconds, so the annealings begin beside its rounds. */
    private static final int MANY_EDGES = 200;

    /** The master then has thousands of rows, and one iteration takes as long as ten elsewhere. */
    private static final int EDGES_OF_A_CITY = 1000;

    private static final int ITERATIONS_PER_STRETCH = 10;
    private static final int STRETCHES_PER_BRANCHING = 8;

    /** Rounds times edges, since a round tries every place for a service. */
    private static final int WORK_BESIDE_A_CUT_ROUND = 800_000;

    private static final int FIRST_ROUNDS = 100_000;
    private static final double GROWTH = 1.6;

    private final PrimalHeuristics heuristics;
    private final Incumbent incumbent;

    private final double wideGap;

    /** They take somewhat less than the iterations beside them, whose time grows with the square of the required edges. */
    private final int roundsPerStretch;

    private final int iterationsPerStretch;
    private final int edges;

    private @Nullable Annealing annealing;
    private Workers.@Nullable Job<Optional<Solution>> stretch;
    private double rounds = FIRST_ROUNDS;
    private int iterations;

    LongAnnealing(Problem problem, PrimalHeuristics heuristics, Incumbent incumbent) {
        this.heuristics = heuristics;
        this.incumbent = incumbent;

        edges = problem.required().size();
        wideGap = WIDE_GAP * (double) problem.serviceCost() / edges;
        roundsPerStretch = edges * Math.min(edges, 300);
        iterationsPerStretch = problem.edgeCount() > EDGES_OF_A_CITY ? 1 : ITERATIONS_PER_STRETCH;
    }

    /** Only the root's iterations come here, since the children are solved apart. */
    @Override
    public void afterIteration(Node node, Relaxation master) {
        if (++iterations % iterationsPerStretch == 0) {
            collect();
            stretch = heuristics.goOn(unfinished(), roundsPerStretch);
        }
    }

    @Override
    public void afterCuts() {
        if (iterations == 0 && edges > MANY_EDGES) {
            collect();
            stretch = heuristics.goOn(unfinished(), WORK_BESIDE_A_CUT_ROUND / edges);
        }
    }

    @Override
    public void afterNode(NodeSolved solved, Tree tree) {
        if (solved.node() % 2 == 0) { // the root or a right child, so no node is half solved
            collect();
            if (incumbent.cutoff().value() - tree.lowerBound() > wideGap) {
                stretch = heuristics.goOn(unfinished(), STRETCHES_PER_BRANCHING * roundsPerStretch);
            }
        }
    }

    /** A stretch's result is taken at a fixed point of the run, and never when it happens to end, so that runs repeat. */
    private void collect() {
        if (stretch != null) {
            stretch.result()
                    .ifPresent(solution -> incumbent.offer(solution, Event.NO_NODE, Event.Source.METAHEURISTIC));
            stretch = null;
        }
    }

    private Annealing unfinished() {
        if (annealing == null || annealing.isOver()) {
            annealing = heuristics.longAnnealing(incumbent.routes(), (int) rounds);
            rounds *= GROWTH;
        }
        return annealing;
    }
}
