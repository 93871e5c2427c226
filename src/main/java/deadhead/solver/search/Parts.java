package deadhead.solver.search;

import deadhead.lp.LinearProgram;
import deadhead.solver.branching.CandidateSelection;
import deadhead.solver.branching.Estimator;
import deadhead.solver.branching.Preselection;
import deadhead.solver.branching.ReducedCostFixing;
import deadhead.solver.branching.Rules;
import deadhead.solver.branching.Scoring;
import deadhead.solver.branching.StrongBranching;
import deadhead.solver.common.Problem;
import deadhead.solver.cuts.CutPool;
import deadhead.solver.cuts.CutSearch;
import deadhead.solver.cuts.Separation;
import deadhead.solver.heuristics.PrimalHeuristics;
import deadhead.solver.master.ColumnGeneration;
import deadhead.solver.master.Master;
import deadhead.solver.master.NodeLp;
import deadhead.solver.master.Smoothing;
import deadhead.solver.master.Stabilisation;
import deadhead.solver.master.Subproblem;
import deadhead.solver.master.WarmStart;
import deadhead.solver.pricing.Pricing;
import deadhead.solver.pricing.RouteSpace;
import deadhead.solver.tree.Node;
import deadhead.solver.tree.Tree;
import deadhead.trace.Event;
import deadhead.trace.Settings;
import deadhead.trace.branching.Restrictions;
import deadhead.trace.branching.Shortlist;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * The parts that the three loops are handed. The constructor lists those of chapter VI, and the exact preset then replaces or
 * wraps some of them, in {@code exact.Techniques}. The loops themselves never read a setting.
 */
public final class Parts {
    public final Resources run;
    public final PrimalHeuristics heuristics;

    // Column generation.
    public Function<Subproblem, Master> masters;
    public Function<RouteSpace, Pricing> pricings;
    public BiFunction<Master, WarmStart, Stabilisation> stabilisations;
    public Function<NodeAtWork, ColumnGeneration> columnGeneration;

    // Cuts. Those on z also serve the one-index LP.
    public Function<Node, CutSearch> separation;
    public BiFunction<Node, NodeContext, CutGenerator> cutsOnZ;
    public BiFunction<Node, NodeContext, CutGenerator> oneIndexCuts;
    public Function<NodeAtWork, CutGenerator> cuts;

    // A node.
    public Function<NodeContext, NodeSolver> nodeSolver;
    public BiFunction<Tree, NodeContext, NodeSolver> childSolver;

    // The search.
    public NodeSelection nodeSelection;

    public List<Double> partsKeptInFixing;
    public Rules rules;
    public Preselection preselection;
    public Supplier<Estimator> estimator;
    public Function<StrongBranching, CandidateSelection> candidateSelection;

    // Upper bounds. The effort is in the unit of PrimalHeuristics.improve.
    public double firstEffort;
    public BooleanSupplier firstRoutes;
    public final List<NodeHeuristic> nodeHeuristics = new ArrayList<>();

    private final Problem problem;
    private final Settings settings;
    private final Loads loads;
    private final FirstRoutes first;

    public Parts(Resources run) {
        this.run = run;
        problem = run.problem();
        settings = run.settings();
        loads = Loads.of(problem.instance());
        heuristics = new PrimalHeuristics(
                problem, run.budget(), run.workers(), settings.heuristics().seed());
        Settings.Branches branches = settings.branches();

        masters = subproblem -> master(subproblem, lp -> {});
        pricings = space ->
                loads.pricing(problem, run.budget(), space, settings.pricing().columns());
        stabilisations = (master, start) -> stabilisation(start);
        columnGeneration = work -> work.lp().columnGeneration();

        separation = this::chaptersSeparation;
        cutsOnZ = (node, context) ->
                new RobustCuts(problem.instance(), node, separation.apply(node), run.monitor(), context);
        oneIndexCuts = (root, context) -> cutsOnZ.apply(root, context);
        cuts = work -> cutsOnZ.apply(work.node(), work.context());

        nodeSolver = context -> new CutAndPrice(lps(), this::withLearner, cuts, context);
        childSolver = (tree, context) -> nodeSolver.apply(context);

        nodeSelection = NodeSelection.IN_ORDER;

        partsKeptInFixing = branches.fixing() ? List.of(1.0, 0.5, 0.0) : List.of();
        rules = Rules.of(problem, branches.rules(), branches.targetFraction());
        preselection = Shortlist::firstOf;
        estimator = () -> estimating(lps(), branches.full() ? NodeLp::optimum : lp -> lp.estimate(Integer.MAX_VALUE));
        candidateSelection = strong -> branches.strong() ? strong : CandidateSelection.FIRST;

        firstEffort = 8;
        first = new FirstRoutes(problem, heuristics, run.incumbent());
        firstRoutes = () -> first.find(settings.heuristics().first(), firstEffort);
    }

    /** Finds the first routes, and hands the parts to the search. Empty when the demands are proven not to fit the fleet. */
    public Optional<Search> search() {
        if (!firstRoutes.getAsBoolean()) {
            return Optional.empty();
        }
        RouteSpace space =
                RouteSpace.of(problem, run.budget(), settings.pricing().ng());
        Subproblem whole = new Subproblem(Restrictions.NONE, space, WarmStart.cold(first.columns(), List.of()));
        Node root = new Node(Event.ROOT, (double) problem.serviceCost(), whole);
        Tree tree = new Tree(root, settings.search().order(), settings.limits().nodes(), run.budget(), run.log());
        nodeHeuristics.forEach(heuristic -> tree.addListener(heuristic.listeningTo(tree)));

        NodeContext context = new NodeContext(new CutPool(), run.incumbent()::cutoff, tree.events());
        NodeSolver children = childSolver.apply(tree, context);
        return Optional.of(new Search(
                tree,
                run.incumbent(),
                node -> (node.id == Event.ROOT ? rootSolver(context) : children).solve(node),
                outcomes(),
                new ReducedCostFixing(lps(), partsKeptInFixing, loads::limitInFixing, run.log()),
                new Brancher(tree, this),
                settings.search().stoppingRule(),
                heuristics::straighten));
    }

    public NodeLp.Factory lps() {
        return new NodeLp.Factory(problem, masters, pricings, stabilisations);
    }

    /** A master on an LP solver with these options. */
    public Master master(Subproblem subproblem, Consumer<LinearProgram> options) {
        LinearProgram lp = LinearProgram.create(problem.precision().lpUnit(), run.budget()::mustStop);
        options.accept(lp);
        return new Master(problem, run.budget(), lp, subproblem, loads.slackOfAKeptCut());
    }

    public Outcomes outcomes() {
        return new Outcomes(problem.instance(), rules);
    }

    public Scoring scoring() {
        return new Scoring(settings.branches(), problem.precision().tolerance());
    }

    /** Puts a value on each child, from an LP of its own. */
    public Estimator estimating(NodeLp.Factory lps, ToDoubleFunction<NodeLp> value) {
        ToDoubleFunction<Subproblem> ofAChild = child -> {
            try (NodeLp lp = lps.open(child)) {
                return value.applyAsDouble(lp);
            }
        };
        return Estimator.alike(ofAChild, scoring(), run.workers());
    }

    StrongBranching strongBranching() {
        return new StrongBranching(preselection, estimator.get(), scoring(), run.log());
    }

    private NodeSolver rootSolver(NodeContext context) {
        return root -> {
            if (settings.cutsFirst()) {
                new CutFirst(problem, run.budget(), oneIndexCuts.apply(root, context), context.events()).solve(root);
            }
            nodeHeuristics.forEach(heuristic -> heuristic.beforeMaster(root));
            nodeSolver.apply(context).solve(root);
        };
    }

    /** Central duals are among the exact preset's techniques, and fall back on smoothing. */
    private Stabilisation stabilisation(WarmStart start) {
        return switch (settings.pricing().stabilisation()) {
            case NONE -> Stabilisation.NONE;
            case LATE_SMOOTHING -> new Smoothing(start.duals(), Smoothing.PLAIN_ITERATIONS);
            case SMOOTHING, CENTRAL, BY_LOADS -> new Smoothing(start.duals(), 0);
        };
    }

    private Separation chaptersSeparation(Node node) {
        Separation.Capacity capacity = settings.cuts().exactSeparation().appliesAt(node.id)
                ? Separation.Capacity.BY_MIP
                : Separation.Capacity.BY_HEURISTICS;
        return new Separation(problem, run.budget(), settings.cuts().separated(), capacity);
    }

    private ColumnGeneration withLearner(NodeAtWork work) {
        ColumnGeneration loop = columnGeneration.apply(work);
        return loop.pricedBy(new LearnersRoute(loop.pricer(), work.lp().pricing(), run.monitor(), problem.precision()));
    }
}
