package deadhead.walkthrough.pricing;

import deadhead.model.Edge;
import deadhead.model.Instance;
import deadhead.model.Network;
import deadhead.model.Route;
import deadhead.model.ShortestPaths;
import deadhead.model.Step;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.Inequality;
import deadhead.trace.relaxation.LoadLimits;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.state.Neighbourhoods;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rules by which a label grows under one iteration's duals. Service 2r drives the r-th required edge from u to v,
 * and 2r + 1 drives it back. Between services a route deadheads by a shortest path under w.
 */
final class PricingGraph {
    /** In place of a service, at either end of a route. */
    static final int DEPOT = -1;

    private static final double TIE = 1e-9;

    final Instance instance;
    final Duals duals;
    final Neighbourhoods sets;
    final LoadLimits limits;
    final List<Step> services;

    private final Network network;
    private final List<Relaxation.CutRow> subsetRows;
    private final Map<Integer, ShortestPaths> paths = new HashMap<>();
    private final Map<Integer, double[]> arcs = new HashMap<>();
    private final Map<Integer, BitSet> neighbours = new HashMap<>();

    PricingGraph(Instance instance, Duals duals, Neighbourhoods sets) {
        this.instance = instance;
        this.duals = duals;
        this.sets = sets;
        limits = LoadLimits.of(instance);
        network = new Network(instance);
        services = instance.requiredEdges().stream()
                .map(edge -> Step.serving(edge.id(), edge.u(), edge.v()))
                .flatMap(step -> Stream.of(step, step.reversed()))
                .toList();
        subsetRows = duals.cuts().stream()
                .filter(row -> row.cut().inequality() instanceof Inequality.SubsetRow)
                .toList();
    }

    Label start() {
        return new Label(0, null, DEPOT, 0, 0, -duals.fleet(), new BitSet(), new BitSet());
    }

    Edge edge(int service) {
        return instance.edge(services.get(service).edge());
    }

    /** Why the label may not make that service next, if it may not. */
    Optional<Fate> refusal(Label label, int service) {
        Edge edge = edge(service);
        if (label.memory().get(edge.id())) {
            return Optional.of(Fate.MEMORY);
        }
        if (label.load() + edge.demand() > limits.capacity()
                || limits.lightAfter(label.light(), limits.isLight(edge.demand())) > limits.mostLight()) {
            return Optional.of(Fate.LOAD);
        }
        return Double.isInfinite(arc(label.service(), service)) ? Optional.of(Fate.NO_WAY) : Optional.empty();
    }

    /** The label after that service. Its memory is (memory ∩ N(e)) ∪ {e}. */
    Label extend(Label label, int service, int number) {
        Edge edge = edge(service);
        BitSet memory = (BitSet) label.memory().clone();
        memory.and(neighbours.computeIfAbsent(edge.id(), this::neighboursOf));
        memory.set(edge.id());

        double cost =
                label.cost() + arc(label.service(), service) - duals.reward().get(edge.id());
        BitSet halves = subsetRows.isEmpty() ? label.halves() : new BitSet();
        for (int i = 0; i < subsetRows.size(); i++) {
            Inequality.SubsetRow row =
                    (Inequality.SubsetRow) subsetRows.get(i).cut().inequality();
            boolean half = label.halves().get(i);
            boolean member = row.edges().has(edge.id());
            cost -= member && half ? subsetRows.get(i).dual() : 0;
            halves.set(i, member ? !half : half && row.memory().has(edge.id()));
        }
        return new Label(
                number,
                label,
                service,
                label.load() + edge.demand(),
                limits.lightAfter(label.light(), limits.isLight(edge.demand())),
                cost,
                memory,
                halves);
    }

    /** The label that these services lead to, numbered along the way. */
    Label follow(List<Step> served) {
        Label label = start();
        for (Step step : served) {
            label = extend(label, services.indexOf(step), label.number() + 1);
        }
        return label;
    }

    /** Whether every way to finish the other label is open to the first too, and no dearer. Both end alike. */
    boolean dominates(Label label, Label other) {
        return dominatesButForCuts(label, other) && label.cost() + risk(label, other) <= other.cost() + TIE;
    }

    boolean dominatesButForCuts(Label label, Label other) {
        if (label.cost() > other.cost() + TIE || label.load() > other.load() || label.light() > other.light()) {
            return false;
        }
        for (int edge = label.memory().nextSetBit(0);
                edge >= 0;
                edge = label.memory().nextSetBit(edge + 1)) {
            if (!other.memory().get(edge)) {
                return false;
            }
        }
        return true;
    }

    /** The subset-row cuts of which the label has served one edge. */
    List<Relaxation.CutRow> halves(Label label) {
        return label.halves().stream().mapToObj(subsetRows::get).toList();
    }

    /** The penalties of subset-row cuts that the label may yet pay and the other may not. */
    double risk(Label label, Label other) {
        double risk = 0;
        for (int i = label.halves().nextSetBit(0); i >= 0; i = label.halves().nextSetBit(i + 1)) {
            risk -= other.halves().get(i) ? 0 : subsetRows.get(i).dual();
        }
        return risk;
    }

    /** The reduced cost of the route that drives home from the label. Infinite if there is no way home. */
    double closed(Label label) {
        return label.cost() + arc(label.service(), DEPOT);
    }

    /** Σ w along the way from one service to the next. */
    double deadheading(int last, int next) {
        return pathsTo(end(last)).distance(beginning(next));
    }

    /** The label's partial route. */
    Route walk(Label label) {
        List<Step> steps = new ArrayList<>();
        int last = DEPOT;
        for (Label next : label.path().stream().skip(1).toList()) {
            steps.addAll(pathsTo(beginning(next.service())).pathFrom(end(last)));
            steps.add(services.get(next.service()));
            last = next.service();
        }
        return new Route(steps);
    }

    /** The same with its way home, which must exist. */
    Route route(Label label) {
        List<Step> home = pathsTo(instance.depot()).pathFrom(end(label.service()));
        return new Route(
                Stream.concat(walk(label).steps().stream(), home.stream()).toList());
    }

    private double arc(int last, int next) {
        return arcs.computeIfAbsent(
                        last,
                        absent -> IntStream.range(DEPOT, services.size())
                                .mapToDouble(to -> deadheading(last, to) - earned(last, to))
                                .toArray())[next - DEPOT];
    }

    /** What the lifted cuts and the branches on successions pay for going from one service to the next. */
    private double earned(int last, int next) {
        double earned = 0;
        for (Relaxation.CutRow row : duals.cuts()) {
            if (row.cut().inequality() instanceof Inequality.OnCrossings cut
                    && isInside(cut, last, end(last)) != isInside(cut, next, beginning(next))) {
                earned += row.dual() / cut.crossingsPerUnit();
            }
        }
        if (last != DEPOT && next != DEPOT) {
            for (Duals.Bonus bonus : duals.bonuses()) {
                earned += bonus.earnedBy(new Route(List.of(services.get(last), services.get(next))));
            }
        }
        return earned;
    }

    private boolean isInside(Inequality.OnCrossings cut, int service, int vertex) {
        return service != DEPOT && cut.isInside(edge(service).id(), vertex);
    }

    private int beginning(int service) {
        return service == DEPOT ? instance.depot() : services.get(service).from();
    }

    private int end(int service) {
        return service == DEPOT ? instance.depot() : services.get(service).to();
    }

    private ShortestPaths pathsTo(int vertex) {
        return paths.computeIfAbsent(
                vertex,
                absent -> network.shortestPaths(vertex, edge -> duals.price().get(edge.id())));
    }

    private BitSet neighboursOf(int edge) {
        BitSet set = new BitSet();
        sets.of(edge).forEach(set::set);
        return set;
    }
}
