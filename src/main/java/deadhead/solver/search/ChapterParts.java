package deadhead.solver.search;

import deadhead.solver.branching.Estimator;
import deadhead.solver.branching.ReducedCostFixing;
import deadhead.solver.branching.Rules;
import deadhead.solver.branching.Scoring;
import deadhead.solver.branching.Shortlist;
import deadhead.solver.branching.StrongBranching;
import deadhead.solver.common.Problem;
import deadhead.solver.cuts.CutPool;
import deadhead.solver.cuts.Separation;
import deadhead.solver.heuristics.PrimalHeuristics;
import deadhead.solver.master.EarlyEnd;
import deadhead.solver.master.NodeLp;
import deadhead.solver.master.Stabilisation;
import deadhead.solver.master.Subproblem;
import deadhead.solver.master.WarmStart;
import deadhead.solver.pricing.RouteSpace;
import deadhead.solver.tree.Node;
import deadhead.solver.tree.Tree;
import deadhead.trace.Event;
import deadhead.trace.Settings;
import deadhead.trace.branching.Restrictions;
import deadhead.trace.relaxation.Inequality.Family;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Puts the algorithm of chapter VI together from the settings. The exact preset overrides some of these parts. */
public class ChapterParts {
    protected final Resources run;
    protected final Problem problem;
    protected final Settings settings;
    protected final PrimalHeuristics heuristics;
    protected final Outcomes outcomes;

    public ChapterParts(Resources run) {
        this.run = run;
        problem = run.problem();
        settings = run.settings();
        heuristics = new PrimalHeuristics(
                problem, run.budget(), run.workers(), settings.heuristics().seed());
        outcomes = new Outcomes(
                problem.instance(),
                new Rules(
                        problem,
                        settings.branches().rules(),
                        settings.branches().targetFraction()));
    }

    /** Finds the first routes, and sets the search up. Empty when the demands are proven not to fit the fleet. */
    public Optional<Search> search() {
        FirstRoutes first = new FirstRoutes(problem, heuristics, run.incumbent());
        Settings.Heuristic effort = settings.heuristics().first();
        if (effort != Settings.Heuristic.NONE
                && !first.find(effort == Settings.Heuristic.METAHEURISTIC ? firstEffort() : 0)) {
            return Optional.empty();
        }
        RouteSpace space =
                RouteSpace.of(problem, run.budget(), settings.pricing().ng());
        Node root = new Node(
                Event.ROOT,
                (double) problem.serviceCost(),
                new Subproblem(Restrictions.NONE, space, WarmStart.cold(first.columns(), List.of())));
        Tree tree = new Tree(root, settings.search().order(), settings.limits().nodes(), run.budget(), run.log());
        NodeContext context = context(tree);
        NodeSolver rootSolver = rootSolver(context);
        NodeSolver childSolver = childSolver(tree, context);
        return Optional.of(new Search(
                tree,
                run.incumbent(),
                node -> (node.id == Event.ROOT ? rootSolver : childSolver).solve(node),
                outcomes,
                new ReducedCostFixing(lps(), settings.branches().fixing() ? partsKeptInFixing() : List.of(), run.log()),
                new Brancher(
                        problem.instance(),
                        tree,
                        outcomes.rules(),
                        new StrongBranching(shortlist(), estimator(), scoring(), run.log()),
                        settings.branches().strong(),
                        run.monitor()),
                settings.search().stoppingRule(),
                heuristics::straighten));
    }

    private NodeSolver rootSolver(NodeContext context) {
        boolean cutFirst = settings.cuts().cutFirst()
                && Family.ON_Z.stream().anyMatch(settings.cuts().separated()::contains);
        return root -> {
            if (cutFirst) {
                new CutFirst(problem, run.budget(), cutsOnZ(root, context), context.events()).solve(root);
            }
            beforeMaster(root);
            nodeSolver(context).solve(root);
        };
    }

    protected CutRound cutsOnZ(Node node, NodeContext context) {
        boolean exact =
                switch (settings.cuts().exactSeparation()) {
                    case EVERY_NODE -> true;
                    case ROOT -> node.id == Event.ROOT;
                    case NEVER -> false;
                };
        Separation separation =
                new Separation(problem, run.budget(), settings.cuts().separated(), exact);
        return new ChapterCuts(problem.instance(), node, separation, run.monitor(), context);
    }

    protected final Scoring scoring() {
        return new Scoring(settings.branches(), problem.precision().tolerance());
    }

    protected Estimator estimator() {
        ToDoubleFunction<Subproblem> estimate = child -> {
            try (NodeLp lp = lps().open(child)) {
                return settings.branches().full() ? lp.optimum() : lp.estimate(roundsOfAnEstimate());
            }
        };
        return Estimator.alike(estimate, scoring(), run.workers());
    }

    protected NodeSolver nodeSolver(NodeContext context) {
        return new CutAndPrice(
                lps(), (node, lp) -> cutRound(node, lp, context), earlyEnd(context), context.events(), run.monitor());
    }

    protected NodeSolver childSolver(Tree tree, NodeContext context) {
        return nodeSolver(context);
    }

    protected CutRound cutRound(Node node, NodeLp lp, NodeContext context) {
        return cutsOnZ(node, context);
    }

    protected NodeContext context(Tree tree) {
        return new NodeContext(new CutPool(), run.incumbent()::cutoff, run.log());
    }

    protected NodeLp.Factory lps() {
        return new NodeLp.Factory(problem, run.budget(), Stabilisation.LATE_SMOOTHING, false);
    }

    /** Column generation goes on to the end, whatever the bound. */
    protected EarlyEnd earlyEnd(NodeContext context) {
        return EarlyEnd.NEVER;
    }

    protected Shortlist shortlist() {
        return Shortlist.FIRST;
    }

    protected int roundsOfAnEstimate() {
        return Integer.MAX_VALUE;
    }

    protected List<Double> partsKeptInFixing() {
        return List.of(1.0, 0.5, 0.0);
    }

    /** The metaheuristic does all its work before the search, in the unit of {@link PrimalHeuristics#improve}. */
    protected double firstEffort() {
        return 8;
    }

    protected void beforeMaster(Node root) {}
}
