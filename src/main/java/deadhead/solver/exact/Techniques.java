package deadhead.solver.exact;

import static deadhead.solver.exact.Technique.ANNEALING_TO_THE_BOUND;
import static deadhead.solver.exact.Technique.ARC_ELIMINATION;
import static deadhead.solver.exact.Technique.CENTRAL_DUALS;
import static deadhead.solver.exact.Technique.CUT_TAILING_OFF;
import static deadhead.solver.exact.Technique.DEFERRED_SUBSET_ROWS;
import static deadhead.solver.exact.Technique.DISJOINT_PATH_CUTS;
import static deadhead.solver.exact.Technique.DIVING;
import static deadhead.solver.exact.Technique.DYNAMIC_NG_SETS;
import static deadhead.solver.exact.Technique.EARLY_BRANCHING;
import static deadhead.solver.exact.Technique.ENUMERATION;
import static deadhead.solver.exact.Technique.ESTIMATED_GAINS;
import static deadhead.solver.exact.Technique.HIERARCHICAL_STRONG_BRANCHING;
import static deadhead.solver.exact.Technique.LAGRANGIAN_PRUNING;
import static deadhead.solver.exact.Technique.LONG_ANNEALING;
import static deadhead.solver.exact.Technique.LP_TUNING;
import static deadhead.solver.exact.Technique.PARALLEL_CHILDREN;
import static deadhead.solver.exact.Technique.PSEUDO_COSTS;
import static deadhead.solver.exact.Technique.QUICK_FIXING;
import static deadhead.solver.exact.Technique.ROUTES_FROM_COLUMNS;
import static deadhead.solver.exact.Technique.ROUTE_CUTS;
import static deadhead.solver.exact.Technique.SET_DEGREES;
import static deadhead.solver.exact.Technique.SHORT_ESTIMATES;
import static deadhead.solver.exact.Technique.SLACK_CUT_REMOVAL;
import static deadhead.solver.exact.Technique.SMOOTHED_SEPARATION;

import deadhead.lp.LinearProgram;
import deadhead.solver.branching.Preselection;
import deadhead.solver.branching.PseudoCosts;
import deadhead.solver.common.Problem;
import deadhead.solver.common.Workers;
import deadhead.solver.cuts.DisjointPathCuts;
import deadhead.solver.cuts.RouteSeparation;
import deadhead.solver.cuts.SmoothedSeparation;
import deadhead.solver.master.CentralDuals;
import deadhead.solver.master.ColumnGeneration;
import deadhead.solver.master.Master;
import deadhead.solver.master.NodeLp;
import deadhead.solver.master.Stabilisation;
import deadhead.solver.master.WarmStart;
import deadhead.solver.search.CutGenerator;
import deadhead.solver.search.NodeAtWork;
import deadhead.solver.search.NodeContext;
import deadhead.solver.search.NodeSolver;
import deadhead.solver.search.Parts;
import deadhead.solver.search.Resources;
import deadhead.solver.search.RobustCuts;
import deadhead.solver.tree.Node;
import deadhead.trace.Settings;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Puts the exact preset's techniques into the chapter's {@link Parts}. Each replaces a part, or wraps it. */
public final class Techniques {
    /** The part of the master's value that central duals may give up where they prove no bound. */
    private static final double LOSS_OF_A_GUESS = 0.001;

    private final Parts parts;
    private final Set<Technique> on;
    private final Resources run;
    private final Problem problem;
    private final Settings settings;
    private final BiFunction<Master, WarmStart, Stabilisation> smoothing;

    private Techniques(Parts parts, Set<Technique> on) {
        this.parts = parts;
        this.on = on;
        run = parts.run;
        problem = run.problem();
        settings = run.settings();
        smoothing = parts.stabilisations;
    }

    public static void addTo(Parts parts, Set<Technique> on) {
        Techniques techniques = new Techniques(parts, on);
        techniques.columnGeneration();
        techniques.cuts();
        techniques.branching();
        techniques.heuristics();
    }

    private void columnGeneration() {
        if (on.contains(LP_TUNING)) {
            parts.masters = subproblem -> parts.master(subproblem, LinearProgram::tuneForManySolves);
        }
        if (on.contains(CENTRAL_DUALS) && settings.pricing().stabilisation() == Settings.Stabilisation.CENTRAL) {
            // Early branching lets them prove bounds too, and falls back on these where it allows no loss.
            parts.stabilisations = (master, start) -> central(master, start).asAGuide();
        }
        if (on.contains(EARLY_BRANCHING)) {
            wrapColumnGeneration((work, loop) -> {
                EarlyBranching early = new EarlyBranching(problem, work, loop.termination());
                Stabilisation duals = on.contains(CENTRAL_DUALS)
                        ? new CentralDuals(problem, loop.master(), early::allowedLoss, loop.stabilisation())
                        : loop.stabilisation();
                return new ColumnGeneration(loop.master(), duals, early, early);
            });
        }
        if (on.contains(LAGRANGIAN_PRUNING)) {
            wrapColumnGeneration((work, loop) -> loop.endedBy(
                    new LagrangianPruning(loop.termination(), work.context().cutoff())));
        }
    }

    private void cuts() {
        if (on.contains(DISJOINT_PATH_CUTS)) {
            BiFunction<Node, NodeContext, CutGenerator> chapter = parts.cutsOnZ;
            DisjointPathCuts separation = new DisjointPathCuts(problem, run.budget());
            parts.cutsOnZ =
                    (node, context) -> new WithDisjointPaths(chapter.apply(node, context), separation, node, context);
        }

        if (on.contains(SMOOTHED_SEPARATION)) {
            parts.oneIndexCuts = (root, context) -> new OneIndexTailingOff(
                    new RobustCuts(
                            problem.instance(),
                            root,
                            new SmoothedSeparation(problem, run.budget()),
                            run.monitor(),
                            context),
                    context);
        }
        if (on.contains(ROUTE_CUTS)) {
            RouteSeparation separation =
                    new RouteSeparation(problem, run.budget(), settings.cuts().separated());
            wrapCuts((work, cuts) -> new RouteCuts(
                    cuts,
                    separation,
                    on.contains(DEFERRED_SUBSET_ROWS) ? new DeferredSubsetRows(problem, work) : lp -> true,
                    work));
        }
        if (on.contains(CUT_TAILING_OFF)) {
            wrapCuts((work, cuts) -> new CutTailingOff(cuts, problem, work));
        }
        if (on.contains(ARC_ELIMINATION)) {
            wrapCuts((work, cuts) -> new ArcElimination(cuts, work.node(), work.lp(), work.context()));
        }
        if (on.contains(SLACK_CUT_REMOVAL)) {
            wrapCuts((work, cuts) -> lp -> {
                CutGenerator.Separated round = cuts.separate(lp);
                if (!round.cuts().isEmpty()) {
                    work.lp().master().management.dropSlackCuts();
                }
                return round;
            });
        }
    }

    private void branching() {
        if (on.contains(DYNAMIC_NG_SETS)) {
            Function<NodeContext, NodeSolver> plain = parts.nodeSolver;
            parts.nodeSolver = context -> new DynamicNgSets(plain.apply(context), parts.outcomes(), context);
        }

        if (on.contains(ENUMERATION)) {
            Function<NodeContext, NodeSolver> plain = parts.nodeSolver;
            parts.nodeSolver = context -> new RouteEnumeration(plain.apply(context), parts, context);
        }
        if (on.contains(QUICK_FIXING)) {
            parts.partsKeptInFixing = List.of(0.0);
        }
        if (on.contains(SET_DEGREES)) {
            parts.rules = parts.rules.withSetDegrees();
        }
        if (on.contains(PSEUDO_COSTS)) {
            parts.preselection = new PseudoCosts(settings.branches().targetFraction());
        }
        if (on.contains(ESTIMATED_GAINS)) {
            parts.preselection = Preselection.byEstimatedGain(problem.instance());
        }
        NodeLp.Factory lps = on.contains(CENTRAL_DUALS) ? parts.lps().stabilisedBy(this::central) : parts.lps();
        if (on.contains(SHORT_ESTIMATES)) {
            parts.estimator = () -> parts.estimating(lps, lp -> lp.estimate(2));
        }
        if (on.contains(HIERARCHICAL_STRONG_BRANCHING)) {
            parts.estimator =
                    () -> new HierarchicalStrongBranching(lps, parts.scoring(), run.incumbent()::cutoff, run.workers());
        }
        if (on.contains(PARALLEL_CHILDREN)) {
            Workers workers = run.monitor().isInteractive() ? null : run.workers();

            parts.childSolver =
                    (tree, context) -> new ParallelChildren(tree, parts.nodeSolver, context, run.log(), workers);
        }
    }

    private void heuristics() {
        if (on.contains(ANNEALING_TO_THE_BOUND)) {
            parts.firstEffort = AnnealingToTheBound.FIRST_EFFORT;
            parts.nodeHeuristics.add(new AnnealingToTheBound(parts.heuristics, run.incumbent()));
        }
        if (on.contains(ROUTES_FROM_COLUMNS)) {
            parts.nodeHeuristics.add(new RoutesFromColumns(
                    parts.heuristics, run.incumbent(), settings.heuristics().first()));
        }
        if (on.contains(DIVING)) {
            parts.nodeHeuristics.add(new Diving(parts));
        }
        if (on.contains(LONG_ANNEALING)) {
            parts.nodeHeuristics.add(new LongAnnealing(problem, parts.heuristics, run.incumbent()));
        }
    }

    private CentralDuals central(Master master, WarmStart start) {
        return new CentralDuals(problem, master, lp -> LOSS_OF_A_GUESS * lp.value(), smoothing.apply(master, start));
    }

    private void wrapColumnGeneration(BiFunction<NodeAtWork, ColumnGeneration, ColumnGeneration> wrapper) {
        Function<NodeAtWork, ColumnGeneration> inner = parts.columnGeneration;
        parts.columnGeneration = work -> wrapper.apply(work, inner.apply(work));
    }

    private void wrapCuts(BiFunction<NodeAtWork, CutGenerator, CutGenerator> wrapper) {
        Function<NodeAtWork, CutGenerator> inner = parts.cuts;
        parts.cuts = work -> wrapper.apply(work, inner.apply(work));
    }
}
