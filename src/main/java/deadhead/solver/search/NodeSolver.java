package deadhead.solver.search;

import deadhead.model.Boundary;
import deadhead.model.Route;
import deadhead.model.Solution;
import deadhead.solver.branching.Rules;
import deadhead.solver.common.Problem;
import deadhead.solver.common.Watch;
import deadhead.solver.cuts.Separation;
import deadhead.solver.heuristics.Heuristics;
import deadhead.solver.master.ColumnGeneration;
import deadhead.solver.master.Master;
import deadhead.solver.master.OneIndexLp;
import deadhead.solver.master.WarmStart;
import deadhead.trace.Choice;
import deadhead.trace.Cut;
import deadhead.trace.Event;
import deadhead.trace.Event.CutsAdded;
import deadhead.trace.Event.MemoryGrown;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Event.Priced;
import deadhead.trace.Event.Relaxed;
import deadhead.trace.Iteration;
import deadhead.trace.Outcome;
import deadhead.trace.Relaxation;
import deadhead.trace.Settings;
import deadhead.trace.Values;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;

/** Solves one node's relaxation by column generation and cuts, and says what is to become of the node. */
final class NodeSolver {
    private final Problem problem;
    private final Incumbent incumbent;
    private final Heuristics heuristics;
    private final Separation separation;
    private final Rules rules;
    private final Watch watch;
    private int columns;

    NodeSolver(Problem problem, Incumbent incumbent, Heuristics heuristics, Separation separation) {
        this.problem = problem;
        this.incumbent = incumbent;
        this.heuristics = heuristics;
        this.separation = separation;
        rules = new Rules(problem);
        watch = problem.watch();
    }

    int columnsGenerated() {
        return columns;
    }

    /** Cuts first: solves the one-index relaxation, and gives its binding cuts to the root's master. */
    void cutFirst(Node root) {
        try (OneIndexLp lp = new OneIndexLp(problem)) {
            while (true) {
                Relaxation relaxation = lp.solve();
                root.bound.raiseTo(relaxation.value());
                watch.publish(new Relaxed(root.id, true, root.bound.value(), relaxation));
                List<Cut> cuts = separate(root, relaxation);
                if (cuts.isEmpty()) {
                    List<Cut> binding = relaxation.cuts().stream()
                            .map(Relaxation.CutRow::cut)
                            .filter(cut -> cut.lhs(relaxation.z()) < cut.rhs() + Values.TOLERANCE)
                            .toList();
                    root.start = WarmStart.cold(root.start.routes(), binding);
                    return;
                }
                lp.addCuts(cuts);
            }
        }
    }

    Outcome solve(Node node) {
        Optional<Outcome> verdict = Optional.empty();
        while (verdict.isEmpty()) {
            verdict = relax(node) ? judge(node) : Optional.of(Outcome.INFEASIBLE);
        }
        Outcome outcome = verdict.get();
        double cutoff = incumbent.cutoff();
        watch.publish(
                outcome == Outcome.INFEASIBLE
                        ? new NodeSolved(node.id, outcome, Double.POSITIVE_INFINITY, cutoff, null)
                        : new NodeSolved(node.id, outcome, node.bound.value(), cutoff, node.relaxation()));
        return outcome;
    }

    /** Prices and separates in turn until neither has anything to add. False when the node is infeasible. */
    private boolean relax(Node node) {
        try (Master master = new Master(problem, node.restrictions, node.start)) {
            ColumnGeneration generation = new ColumnGeneration(problem, master, node.restrictions, node.ng);
            while (true) {
                Relaxation relaxation = generation
                        .solve(node.bound, incumbent::prunes, round -> report(node, round))
                        .orElse(null);
                if (relaxation == null) {
                    return false;
                }
                watch.publish(new Relaxed(node.id, false, node.bound.value(), relaxation));
                List<Cut> cuts = separate(node, relaxation);
                if (cuts.isEmpty()) {
                    node.solved(relaxation, master.warmStart());
                    return true;
                }
                master.addCuts(cuts);
            }
        }
    }

    private List<Cut> separate(Node node, Relaxation relaxation) {
        Optional<Choice.AddCut> wish = watch.choice(Choice.AddCut.class);
        if (incumbent.prunes(node.bound.value())) {
            return List.of();
        }
        if (wish.isPresent()) {
            Boundary boundary = Boundary.of(problem.instance(), wish.get().vertices());
            List<Cut> cut = List.of(
                    separation.register(wish.get().family(), boundary, relaxation.z(), node.id, Cut.Method.BY_HAND));
            watch.publish(new CutsAdded(node.id, cut, true));
            return cut;
        }
        boolean exact =
                switch (problem.settings().exactSeparation()) {
                    case EVERY_NODE -> true;
                    case ROOT -> node.id == Event.ROOT;
                    case NEVER -> false;
                };
        List<Cut> cuts = separation.separate(relaxation.z(), node.id, exact);
        if (!cuts.isEmpty()) {
            watch.publish(new CutsAdded(node.id, cuts, false));
        }
        return cuts;
    }

    /** Empty when the ng-sets have grown and the node must be solved again. */
    private Optional<Outcome> judge(Node node) {
        if (incumbent.prunes(node.bound.value())) {
            return Optional.of(Outcome.PRUNED);
        }
        Relaxation relaxation = node.relaxation();
        boolean canBranch = !rules.candidates(relaxation, node.restrictions).isEmpty();
        boolean wholeRoutes = relaxation.used().stream().noneMatch(share -> Values.isFractional(share.lambda()));
        if (canBranch && !wholeRoutes) {
            return Optional.of(Outcome.OPEN);
        }
        Optional<Solution> solution = spelledOut(relaxation);
        if (solution.isPresent()) {
            incumbent.offer(solution.get(), node.id, Event.Source.INTEGER_NODE);
            return Optional.of(Outcome.INTEGER_ROUTES);
        }
        if (problem.settings().rules().contains(Settings.Rule.SUCCESSION)) {
            growMemory(node);
            return Optional.empty();
        }
        incumbent.lowerCutoff(problem.roundUp(node.bound.value()));
        return Optional.of(Outcome.INTEGER_Z);
    }

    /**
     * The solution that the routes spell out, if they agree on which edges share a vehicle. The cheapest route of each
     * group costs no more than the group's mix, so the solution costs no more than the node's value.
     */
    private Optional<Solution> spelledOut(Relaxation relaxation) {
        Map<List<Integer>, Route> cheapest = new LinkedHashMap<>();
        for (Relaxation.Share share : significant(relaxation)) {
            List<Integer> served =
                    Arrays.stream(share.route().services()).sorted().boxed().toList();
            cheapest.merge(
                    served,
                    share.route(),
                    BinaryOperator.minBy(Comparator.comparingLong(route -> route.cost(problem.instance()))));
        }
        boolean partition = cheapest.keySet().stream().mapToInt(List::size).sum()
                == problem.required().size();
        return partition ? Optional.of(heuristics.straighten(List.copyOf(cheapest.values()))) : Optional.empty();
    }

    private void growMemory(Node node) {
        List<Route> cyclic = significant(node.relaxation()).stream()
                .map(Relaxation.Share::route)
                .filter(route -> !route.isElementary())
                .toList();
        if (cyclic.isEmpty()) {
            throw new IllegalStateException("node " + node.id + " has neither a branching nor a solution");
        }
        node.ng = node.ng.forbidding(cyclic);
        node.start = WarmStart.cold(
                node.start.routes().stream().filter(node.ng::allow).toList(), node.start.cuts());
        watch.publish(new MemoryGrown(node.id, cyclic.get(0)));
    }

    private static List<Relaxation.Share> significant(Relaxation relaxation) {
        return relaxation.used().stream()
                .filter(share -> share.lambda() > Values.TOLERANCE)
                .toList();
    }

    private void report(Node node, ColumnGeneration.Round round) {
        columns += round.routes().size();
        Route best = round.routes().isEmpty() ? null : round.routes().get(0);
        Relaxation master = round.master();
        watch.publish(new Priced(
                node.id,
                master.value(),
                master.isArtificial(),
                round.lagrangian(),
                round.routes().size(),
                new Iteration(master, round.duals(), round.smoothed(), best)));
    }
}
