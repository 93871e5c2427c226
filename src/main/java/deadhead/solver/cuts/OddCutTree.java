package deadhead.solver.cuts;

import deadhead.model.Edge;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.trace.relaxation.Cut;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.flow.BoykovKolmogorovMFImpl;
import org.jgrapht.alg.flow.GusfieldGomoryHuCutTree;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.MaskSubgraph;
import org.jgrapht.graph.SimpleWeightedGraph;

/**
 * Exact separation of odd edge cutsets (Padberg and Rao 1982): a least odd cut is among the cuts of a Gomory-Hu tree.
 * We propose all of the tree's cuts, not only that one.
 */
record OddCutTree(Problem problem, Budget budget) implements Separator {
    /** Flows run on whole numbers, where no rounding can misplace a vertex. */
    static final double SCALE = 1e8;

    @Override
    public List<BitSet> propose(EdgeValues z) {
        Instance instance = problem.instance();
        // No violated cut holds an edge with z_e ≥ 1, and none needs to join two parts that z leaves apart.
        List<BitSet> blocks = Components.of(instance, edge -> z.get(edge.id()) >= 1 - EdgeValues.TOLERANCE);
        Graph<Integer, DefaultWeightedEdge> support = contract(blocks, z);
        return cheapCuts(support, blocks);
    }

    /** The components of a graph on these blocks of vertices, and the cuts of its Gomory-Hu tree that weigh under 1. */
    List<BitSet> cheapCuts(Graph<Integer, DefaultWeightedEdge> support, List<BitSet> blocks) {
        List<BitSet> sets = new ArrayList<>();
        for (Set<Integer> part : new ConnectivityInspector<>(support).connectedSets()) {
            budget.check();
            sets.add(union(blocks, part));
            if (part.size() > 1) {
                Graph<Integer, DefaultWeightedEdge> graph = new AsSubgraph<>(support, new TreeSet<>(part));
                Graph<Integer, DefaultWeightedEdge> tree =
                        new GusfieldGomoryHuCutTree<>(graph, new BoykovKolmogorovMFImpl<>(graph)).getGomoryHuTree();
                for (DefaultWeightedEdge cut : tree.edgeSet()) {
                    if (tree.getEdgeWeight(cut) < SCALE) {
                        Graph<Integer, DefaultWeightedEdge> halves =
                                new MaskSubgraph<>(tree, vertex -> false, cut::equals);
                        sets.add(union(
                                blocks, new ConnectivityInspector<>(halves).connectedSetOf(tree.getEdgeSource(cut))));
                    }
                }
            }
        }
        return sets;
    }

    @Override
    public Cut.Method method() {
        return Cut.Method.GOMORY_HU;
    }

    private Graph<Integer, DefaultWeightedEdge> contract(List<BitSet> blocks, EdgeValues z) {
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        int[] blockOf = new int[problem.network().size()];
        for (int block = 0; block < blocks.size(); block++) {
            graph.addVertex(block);
            for (int vertex : blocks.get(block).stream().toArray()) {
                blockOf[vertex] = block;
            }
        }
        for (Edge edge : problem.instance().edges()) {
            addCapacity(graph, blockOf[edge.u()], blockOf[edge.v()], SCALE * z.get(edge.id()));
        }
        return graph;
    }

    /** Adds a capacity, rounded to a whole number, between two vertices of a simple graph. */
    static void addCapacity(Graph<Integer, DefaultWeightedEdge> graph, int u, int v, double capacity) {
        double weight = Math.rint(capacity);
        if (u != v && weight > 0) {
            DefaultWeightedEdge parallel = graph.getEdge(u, v);
            if (parallel == null) {
                Graphs.addEdge(graph, u, v, weight);
            } else {
                graph.setEdgeWeight(parallel, graph.getEdgeWeight(parallel) + weight);
            }
        }
    }

    private static BitSet union(List<BitSet> blocks, Set<Integer> chosen) {
        BitSet set = new BitSet();
        chosen.forEach(block -> set.or(blocks.get(block)));
        return set;
    }
}
