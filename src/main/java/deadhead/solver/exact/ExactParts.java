package deadhead.solver.exact;

import deadhead.solver.cuts.DisjointPathCuts;
import deadhead.solver.cuts.RouteSeparation;
import deadhead.solver.master.NodeLp;
import deadhead.solver.search.ChapterParts;
import deadhead.solver.search.CutRound;
import deadhead.solver.search.NodeContext;
import deadhead.solver.search.NodeSolver;
import deadhead.solver.search.Resources;
import deadhead.solver.tree.Node;
import deadhead.solver.tree.Tree;
import deadhead.trace.Settings;
import deadhead.trace.branching.Quantity.Rule;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.relaxation.Relaxation;
import java.util.function.Predicate;

/** Adds to the chapter's algorithm the techniques that go on to real routes and a proof, each if it is switched on. */
public class ExactParts extends ChapterParts {
    ExactParts(Resources run) {
        super(run);
    }

    /** The parts that the settings ask for. Where they ask for nothing beyond the chapter, no class of this package runs. */
    public static ChapterParts of(Resources run) {
        Settings settings = run.settings();
        boolean beyond = settings.pricing().dropTransitions()
                || settings.heuristics().fromColumns()
                || settings.branches().rules().contains(Rule.SUCCESSION)
                || !Family.ON_Z.containsAll(settings.cuts().separated());
        if (settings.shortcuts()) {
            return run.problem().instance().isSmall() ? new ShortcutParts(run) : new LongSearchParts(run);
        }
        return beyond ? new ExactParts(run) : new ChapterParts(run);
    }

    @Override
    protected NodeSolver nodeSolver(NodeContext context) {
        NodeSolver solver = super.nodeSolver(context);
        return settings.branches().rules().contains(Rule.SUCCESSION)
                ? new GrowingMemory(solver, outcomes, context)
                : solver;
    }

    @Override
    protected CutRound cutRound(Node node, NodeLp lp, NodeContext context) {
        CutRound round = allCuts(node, lp, context);
        return settings.pricing().dropTransitions() ? new TransitionDropping(round, node, lp, context) : round;
    }

    /** With coarse loads, the master finds out quickly what disjoint-path cuts would tell it. */
    @Override
    protected CutRound cutsOnZ(Node node, NodeContext context) {
        CutRound chapter = super.cutsOnZ(node, context);
        return settings.cuts().separated().contains(Family.LIFTED_CAPACITY) && problem.hasFineLoads()
                ? new WithDisjointPaths(chapter, new DisjointPathCuts(problem, run.budget()), node, context)
                : chapter;
    }

    CutRound allCuts(Node node, NodeLp lp, NodeContext context) {
        RouteSeparation separation =
                new RouteSeparation(problem, run.budget(), settings.cuts().separated());
        return new RouteCuts(
                super.cutRound(node, lp, context), separation, subsetRowsPay(node, context), node, lp, context);
    }

    Predicate<Relaxation> subsetRowsPay(Node node, NodeContext context) {
        return relaxation -> true;
    }

    @Override
    protected NodeContext context(Tree tree) {
        NodeContext plain = super.context(tree);
        if (!settings.heuristics().fromColumns()) {
            return plain;
        }
        RoutesFromColumns listener =
                new RoutesFromColumns(heuristics, run.incumbent(), tree::liveNode, keepsImprovingTheBestRoutes());
        tree.addListener(listener);
        return new NodeContext(plain.pool(), plain.cutoff(), plain.events().andThen(listener));
    }

    boolean keepsImprovingTheBestRoutes() {
        return false;
    }
}
