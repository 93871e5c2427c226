package deadhead.solver.cuts;

import deadhead.model.Edge;
import deadhead.model.EdgeValues;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.trace.relaxation.Cut;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.flow.BoykovKolmogorovMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/**
 * Without the rounding in k(S), the most violated capacity cut is a minimum cut (Belenguer and Benavent 2003).
 * Inflating the demands imitates the rounding, and local search then polishes each part of each set.
 */
record CapacityFlow(Problem problem, Budget budget) implements Separator {
    private static final double[] INFLATIONS = {1, 1.03, 1.06, 1.1, 1.15, 1.2, 1.3, 1.45, 1.6, 2};

    /** Flows run on whole numbers, where no rounding can misplace a vertex. */
    static final double SCALE = 1e6;

    private static final int SOURCE = -1;

    @Override
    public List<Finding> propose(EdgeValues z) {
        Map<BitSet, Finding.Flow> seeds = new LinkedHashMap<>();
        for (double inflation : INFLATIONS) {
            budget.check();
            Finding.Flow flow = maximumFlow(z, inflation);
            BitSet set = flow.cutOff();
            seeds.putIfAbsent(set, flow);
            Components.of(problem.instance(), edge -> set.get(edge.u()) && set.get(edge.v())).stream()
                    .filter(set::intersects)
                    .forEach(part -> seeds.putIfAbsent(part, flow));
        }
        List<Finding> findings = new ArrayList<>();
        seeds.forEach((seed, flow) -> {
            budget.check();
            Consumer<Finding.Moves> add = search -> findings.add(new Finding.FromFlow(flow, search));
            new SetSearch(problem, z, seed).wander().ifPresent(add);
            new SetSearch(problem, z, seed).sweep(true).wander().ifPresent(add);
            new SetSearch(problem, z, seed).sweep(false).wander().ifPresent(add);
        });
        return findings;
    }

    @Override
    public Cut.Method method() {
        return Cut.Method.MAX_FLOW;
    }

    /** Each edge's demand enters at its two ends, and must flow to the depot along the crossings. */
    private Finding.Flow maximumFlow(EdgeValues z, double inflation) {
        double vehiclesPerUnit = inflation / Math.max(1, problem.instance().capacity());
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        IntStream.range(SOURCE, problem.network().size()).forEach(graph::addVertex);
        for (Edge edge : problem.instance().edges()) {
            double vehicles = vehiclesPerUnit * edge.demand();
            OddCutTree.addCapacity(
                    graph, edge.u(), edge.v(), SCALE * (z.get(edge.id()) + (edge.required() ? 1 : 0) - vehicles));
            OddCutTree.addCapacity(graph, SOURCE, edge.u(), SCALE * vehicles);
            OddCutTree.addCapacity(graph, SOURCE, edge.v(), SCALE * vehicles);
        }
        BoykovKolmogorovMFImpl<Integer, DefaultWeightedEdge> flow = new BoykovKolmogorovMFImpl<>(graph);
        double value = flow.calculateMinCut(SOURCE, problem.instance().depot());
        BitSet set = new BitSet();
        flow.getSourcePartition().stream().filter(vertex -> vertex != SOURCE).forEach(set::set);
        List<Finding.Link> links = new ArrayList<>();
        for (DefaultWeightedEdge edge : graph.edgeSet()) {
            double amount = flow.getFlowMap().getOrDefault(edge, 0.0);
            if (amount > 0 && graph.getEdgeSource(edge) != SOURCE) {
                int to = flow.getFlowDirection(edge);
                links.add(new Finding.Link(Graphs.getOppositeVertex(graph, edge, to), to, amount / SCALE));
            }
        }
        return new Finding.Flow(inflation, value / SCALE, links, set);
    }
}
