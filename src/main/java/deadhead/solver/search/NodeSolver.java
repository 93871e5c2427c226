package deadhead.solver.search;

import deadhead.model.Route;
import deadhead.solver.branching.Rules;
import deadhead.solver.common.Problem;
import deadhead.solver.cuts.CutPool;
import deadhead.solver.master.WarmStart;
import deadhead.trace.Event;
import deadhead.trace.Event.CutsAdded;
import deadhead.trace.Event.MemoryGrown;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Event.Priced;
import deadhead.trace.Outcome;
import deadhead.trace.Relaxation;
import deadhead.trace.Settings;
import deadhead.trace.Values;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;

/** Has each node's LP solved, and says what is to become of the node. */
final class NodeSolver implements Surroundings {
    private final Problem problem;
    private final Incumbent incumbent;
    private final Primal primal;
    private final CutPool pool = new CutPool();
    private final Rules rules;
    private final BitSet cutsAdded = new BitSet();
    private int columns;

    NodeSolver(Problem problem, Incumbent incumbent, Primal primal) {
        this.problem = problem;
        this.incumbent = incumbent;
        this.primal = primal;
        rules = new Rules(problem);
    }

    @Override
    public CutPool pool() {
        return pool;
    }

    @Override
    public Cutoff cutoff() {
        return incumbent.cutoff();
    }

    @Override
    public void publish(Event event) {
        columns += event instanceof Priced priced ? priced.added() : 0;
        if (event instanceof CutsAdded added) {
            added.cuts().forEach(cut -> cutsAdded.set(cut.id()));
        }
        problem.watch().publish(event);
    }

    @Override
    public void afterIteration(Node node, Relaxation relaxation) {
        primal.duringNode(node, relaxation);
    }

    /** A cut that enters the LPs of several nodes counts once. */
    int cutsAdded() {
        return cutsAdded.cardinality();
    }

    int columnsGenerated() {
        return columns;
    }

    /** False when the node is infeasible. */
    boolean relax(Node node) {
        return new CutAndPrice(problem, node, this).relax();
    }

    boolean relaxRoot(Node root) {
        Settings settings = problem.settings();
        if (settings.cutFirst() && (settings.oddCuts() || settings.capacityCuts())) {
            new CutAndPrice(problem, root, this).cutFirst();
        }
        primal.beforeMaster(root);
        return relax(root);
    }

    /** Judges a node whose LP has been solved, or found infeasible. */
    Outcome settle(Node node, boolean feasible) {
        Optional<Outcome> verdict = feasible ? judge(node) : Optional.of(Outcome.INFEASIBLE);
        if (verdict.isEmpty()) {
            return settle(node, relax(node));
        }
        Outcome outcome = verdict.get();
        double cutoff = cutoff().value();
        publish(
                outcome == Outcome.INFEASIBLE
                        ? new NodeSolved(node.id, outcome, Double.POSITIVE_INFINITY, cutoff, null)
                        : new NodeSolved(node.id, outcome, node.bound.value(), cutoff, node.relaxation()));
        return outcome;
    }

    /** Empty when the ng-sets have grown and the node must be solved again. */
    private Optional<Outcome> judge(Node node) {
        if (cutoff().prunes(node.bound.value())) {
            return Optional.of(Outcome.PRUNED);
        }
        Relaxation relaxation = node.relaxation();
        boolean canBranch = !rules.candidates(relaxation, node.restrictions).isEmpty();
        boolean wholeRoutes = relaxation.used().stream().noneMatch(share -> Values.isFractional(share.lambda()));
        if (canBranch && !wholeRoutes) {
            return Optional.of(Outcome.OPEN);
        }
        Optional<List<Route>> routes = spelledOut(relaxation);
        if (routes.isPresent()) {
            primal.accept(routes.get(), node);
            incumbent.lowerCutoffToProven(problem.precision().roundUp(node.bound.value()));
            return Optional.of(Outcome.INTEGER_ROUTES);
        }
        if (problem.settings().rules().contains(Settings.Rule.SUCCESSION)) {
            growMemory(node);
            return Optional.empty();
        }
        incumbent.lowerCutoff(problem.precision().roundUp(node.bound.value()));
        return Optional.of(Outcome.INTEGER_Z);
    }

    /**
     * The solution that the routes spell out, if they agree on which edges share a vehicle. The cheapest route of each
     * group costs no more than the group's mix, so the solution costs no more than the node's value.
     */
    private Optional<List<Route>> spelledOut(Relaxation relaxation) {
        Map<List<Integer>, Route> cheapest = new LinkedHashMap<>();
        for (Relaxation.Share share : relaxation.significant()) {
            List<Integer> served =
                    Arrays.stream(share.route().services()).sorted().boxed().toList();
            cheapest.merge(
                    served,
                    share.route(),
                    BinaryOperator.minBy(Comparator.comparingLong(route -> route.cost(problem.instance()))));
        }
        boolean partition = cheapest.keySet().stream().mapToInt(List::size).sum()
                == problem.required().size();
        return partition ? Optional.of(List.copyOf(cheapest.values())) : Optional.empty();
    }

    private void growMemory(Node node) {
        List<Route> cyclic = node.relaxation().cyclic();
        if (cyclic.isEmpty()) {
            throw new IllegalStateException("node " + node.id + " has neither a branching nor a solution");
        }
        node.space = node.space.forbidding(cyclic);
        node.start = WarmStart.cold(
                node.start.routes().stream().filter(node.space::allows).toList(), node.start.cuts());
        publish(new MemoryGrown(node.id, cyclic.get(0)));
    }
}
