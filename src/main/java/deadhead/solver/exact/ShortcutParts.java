package deadhead.solver.exact;

import deadhead.solver.branching.PseudoCosts;
import deadhead.solver.branching.Shortlist;
import deadhead.solver.common.Workers;
import deadhead.solver.master.EarlyEnd;
import deadhead.solver.master.NodeLp;
import deadhead.solver.master.Stabilisation;
import deadhead.solver.master.WarmStart;
import deadhead.solver.search.CutRound;
import deadhead.solver.search.NodeContext;
import deadhead.solver.search.NodeSolver;
import deadhead.solver.search.Resources;
import deadhead.solver.tree.Incumbent;
import deadhead.solver.tree.Node;
import deadhead.solver.tree.Tree;
import deadhead.trace.Event;
import deadhead.trace.Settings;
import deadhead.trace.branching.Quantity.Rule;
import deadhead.trace.relaxation.Cut;
import java.util.List;
import java.util.stream.Stream;

/** Saves time where the chapter does not. The run becomes faster, and harder to follow. */
class ShortcutParts extends ExactParts {
    private static final double SECOND_EFFORT = 4;

    /** With fine loads, the part of a node's gap that column generation may leave open. */
    private static final double SHORTFALL = 0.25;

    /** With fine loads, the part of its bound that a node may always leave open. Branching is quicker than closing that. */
    private static final double LEAST_SHORTFALL = 0.0004;

    ShortcutParts(Resources run) {
        super(run);
    }

    @Override
    protected NodeSolver childSolver(Tree tree, NodeContext context) {
        Workers workers = run.monitor().isInteractive() ? null : run.workers();
        return new SideBySide(tree, this::nodeSolver, context, run.log(), workers, () -> fillIdleTime(tree));
    }

    /** Starts work for the thread whose child is solved first. */
    void fillIdleTime(Tree tree) {}

    @Override
    protected CutRound cutRound(Node node, NodeLp lp, NodeContext context) {
        CutRound round = super.cutRound(node, lp, context);
        return relaxation -> {
            List<Cut> cuts = round.separate(relaxation);
            if (!cuts.isEmpty()) {
                lp.dropIdleCuts();
            }
            return cuts;
        };
    }

    @Override
    protected NodeLp.Factory lps() {
        return new NodeLp.Factory(problem, run.budget(), stabilisation(), false);
    }

    Stabilisation stabilisation() {
        return problem.hasFineLoads() ? Stabilisation.CENTRING : Stabilisation.SMOOTHING;
    }

    @Override
    protected EarlyEnd earlyEnd(NodeContext context) {
        return settings.branches().rules().contains(Rule.EDGE)
                ? new Shortfall(context.cutoff(), shortfall(), problem.hasFineLoads() ? LEAST_SHORTFALL : 0)
                : new Shortfall(context.cutoff(), 0, 0);
    }

    double shortfall() {
        return problem.hasFineLoads() ? SHORTFALL : 0;
    }

    @Override
    protected Shortlist shortlist() {
        return new PseudoCosts(settings.branches().targetFraction());
    }

    @Override
    protected int roundsOfAnEstimate() {
        return 2;
    }

    @Override
    protected List<Double> partsKeptInFixing() {
        return List.of(0.0);
    }

    /** The metaheuristic's effort is spread over the run, so little is spent before it. */
    @Override
    protected double firstEffort() {
        return 0.3;
    }

    /** The one-index bound is often the optimum, and then the metaheuristic can stop as soon as it gets there. */
    @Override
    protected void beforeMaster(Node root) {
        Incumbent incumbent = run.incumbent();
        double bound = problem.precision().roundUp(root.bound.value());
        if (keepsImprovingTheBestRoutes() && !incumbent.cutoff().prunes(bound)) {
            heuristics
                    .improve(incumbent.routes(), SECOND_EFFORT, bound)
                    .ifPresent(solution -> incumbent.offer(solution, Event.NO_NODE, Event.Source.METAHEURISTIC));
            WarmStart start = root.subproblem.start();
            root.subproblem = root.subproblem.from(WarmStart.cold(
                    Stream.concat(incumbent.routes().stream(), start.routes().stream())
                            .distinct()
                            .toList(),
                    start.cuts()));
        }
    }

    @Override
    boolean keepsImprovingTheBestRoutes() {
        return settings.heuristics().first() == Settings.Heuristic.METAHEURISTIC;
    }
}
