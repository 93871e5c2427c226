package deadhead.solver.pricing;

import static java.util.Objects.requireNonNull;

import deadhead.model.Edge;
import deadhead.model.Instance;
import deadhead.model.Route;
import deadhead.model.ShortestPaths;
import deadhead.model.Step;
import deadhead.solver.common.LimitReached;
import deadhead.solver.common.Problem;
import deadhead.trace.Duals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One run of the labelling algorithm, on the street graph itself: a label either deadheads an edge at price w_e or
 * serves it for the prize π_e. Labels are settled in order of load, and within one load in order of cost, as in
 * Dijkstra's algorithm. Only loads that occur are visited, so the magnitude of Q does not matter.
 */
final class Labelling {
    static final int EXACT = Integer.MAX_VALUE;

    /** An edge is light when more than this many services of it fit in a vehicle. */
    private static final int MOST_REPEATS = 256;

    private static final int BYTES_PER_LABEL = 96;
    private static final Comparator<Label> BY_COST = (a, b) -> Double.compare(a.cost, b.cost);

    private final Problem problem;
    private final Duals duals;
    private final NgSets ng;

    private final @Nullable CompletionBounds known;

    private final long capacity;
    private final long lightBelow;
    private final long lightEdges;
    private final long mostLabels;
    private final double hopeless;
    private final BitSet withBonus = new BitSet();
    private final ShortestPaths home;

    private final TreeMap<Long, List<Label>> heavier = new TreeMap<>();
    private final PriorityQueue<Label> current = new PriorityQueue<>(BY_COST);
    private final Front[] fronts;
    private final CompletionBounds found;

    /** For each edge and direction, the best route that ends with that service, and its reduced cost. */
    private final @Nullable Label[] bestEnding;

    private final double[] bestCost;
    private long labels;

    /** With a finite {@code beam}, at most that many labels of one vertex and load go on, and routes can be missed. */
    Labelling(Problem problem, Duals duals, NgSets ng, int beam, @Nullable CompletionBounds known) {
        this.problem = problem;
        this.duals = duals;
        this.ng = ng;

        this.known = known;
        Instance instance = problem.instance();
        capacity = Math.min(instance.capacity(), instance.totalDemand());
        lightBelow = Math.max(1, capacity / MOST_REPEATS);
        lightEdges = problem.required().stream()
                .filter(edge -> edge.demand() < lightBelow)
                .count();
        mostLabels = problem.memory() / (BYTES_PER_LABEL + 8L * ng.emptyMemory().length);
        double bestBonus = 0;
        for (Duals.Bonus bonus : duals.bonuses()) {
            withBonus.set(bonus.pair().first());
            withBonus.set(bonus.pair().second());
            bestBonus =
                    Math.max(bestBonus, bonus(bonus.pair().first(), bonus.pair().second()));
        }
        // A walk and its way home may earn one bonus where they meet.
        hopeless = duals.fleet() + bestBonus - problem.tolerance();
        home = problem.network()
                .shortestPaths(instance.depot(), edge -> duals.price().get(edge.id()));
        fronts = Stream.generate(() -> new Front(ng, beam))
                .limit(problem.network().size())
                .toArray(Front[]::new);
        found = new CompletionBounds(fronts.length);
        bestEnding = new Label[2 * problem.required().size()];
        bestCost = new double[bestEnding.length];
        Arrays.fill(bestCost, -problem.tolerance());
    }

    /** Routes of negative reduced cost, best first. An exact run that returns none proves that there is none. */
    List<Route> run() {
        current.add(new Label(problem.instance().depot(), ng.emptyMemory()));
        settleCurrentLoad();
        while (!heavier.isEmpty()) {
            for (Label label : heavier.pollFirstEntry().getValue()) {
                if (!fronts[label.vertex].dominates(label)) {
                    current.add(label);
                }
            }
            settleCurrentLoad();
        }
        return IntStream.range(0, bestEnding.length)
                .filter(ending -> bestEnding[ending] != null)
                .boxed()
                .sorted(Comparator.comparingDouble(ending -> bestCost[ending]))
                .map(ending -> goHome(requireNonNull(bestEnding[ending])))
                .toList();
    }

    /** What an exact run has learnt, for a run with the same duals and larger ng-sets. */
    CompletionBounds completionBounds() {
        return found;
    }

    private void settleCurrentLoad() {
        while (!current.isEmpty()) {
            Label label = current.remove();
            if (fronts[label.vertex].dominates(label)) {
                continue;
            }
            fronts[label.vertex].add(label);
            found.record(label);
            for (Edge edge : problem.network().incident(label.vertex)) {
                deadhead(label, edge);
                if (edge.required()) {
                    serve(label, edge);
                }
            }
        }
    }

    private void deadhead(Label label, Edge edge) {
        double cost = label.cost + duals.price().get(edge.id());
        if (cost < Double.POSITIVE_INFINITY && isPromising(edge.other(label.vertex), label.load, cost)) {
            offer(new Label(label, edge, cost), true);
        }
    }

    private void serve(Label label, Edge edge) {
        int rank = problem.rank(edge.id());
        long load = label.load + edge.demand();
        int light = label.lightServices + (edge.demand() < lightBelow ? 1 : 0);
        if (load > capacity || light > lightEdges || NgSets.holds(label.memory, rank)) {
            return;
        }
        int vertex = edge.other(label.vertex);
        double cost = label.cost
                - duals.prize().get(edge.id())
                - (label.pending == Label.NONE ? 0 : bonus(label.pending, edge.id()));
        if (!isPromising(vertex, load, cost)) {
            return;
        }
        int pending = withBonus.get(edge.id()) ? edge.id() : Label.NONE;
        Label next = new Label(label, edge, cost, ng.afterServing(label.memory, rank), light, pending);
        // Routes are closed here, before dominance: the empty walk may dominate this label, but is no route.
        double reducedCost = cost + home.distance(vertex) - duals.fleet();
        int ending = 2 * rank + (vertex == edge.u() ? 0 : 1);
        if (reducedCost < bestCost[ending]) {
            bestCost[ending] = reducedCost;
            bestEnding[ending] = next;
        }
        offer(next, edge.demand() == 0);
    }

    private boolean isPromising(int vertex, long load, double cost) {
        return known == null || cost + known.home(vertex, capacity - load) < hopeless;
    }

    private void offer(Label label, boolean sameLoad) {
        if (fronts[label.vertex].dominates(label)) {
            return;
        }
        if (sameLoad) {
            current.add(label);
        } else {
            heavier.computeIfAbsent(label.load, load -> new ArrayList<>()).add(label);
        }
        if (++labels % 512 == 0) {
            problem.watch().check();
        }
        if (labels > mostLabels) {
            throw new LimitReached("Pricing needs more labels than fit in memory. Smaller ng-sets need fewer.");
        }
    }

    private double bonus(int last, int next) {
        double sum = 0;
        for (Duals.Bonus bonus : duals.bonuses()) {
            if (bonus.pair().first() == Math.min(last, next) && bonus.pair().second() == Math.max(last, next)) {
                sum += bonus.value();
            }
        }
        return sum;
    }

    private Route goHome(Label label) {
        List<Step> steps = label.steps();
        steps.addAll(home.pathFrom(label.vertex));
        return new Route(steps);
    }
}
