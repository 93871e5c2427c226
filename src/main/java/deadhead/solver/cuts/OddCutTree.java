package deadhead.solver.cuts;

import deadhead.model.Edge;
import deadhead.model.EdgeValues;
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
import org.jgrapht.graph.SimpleWeightedGraph;

/**
 * Exact separation of odd edge cutsets (Padberg and Rao 1982): a least odd cut is among the cuts of a Gomory-Hu tree.
 * We propose all of the tree's cuts, not only that one.
 */
record OddCutTree(Problem problem, Budget budget) implements Separator {
    /** Flows run on whole numbers, where no rounding can misplace a vertex. */
    static final double SCALE = 1e8;

    @Override
    public List<Finding> propose(EdgeValues z) {
        return cheapCuts(trees(z));
    }

    List<CutTree> trees(EdgeValues z) {
        // No violated cut holds an edge with z_e ≥ 1, and none needs to join two parts that z leaves apart.
        List<BitSet> blocks = Components.of(problem.instance(), edge -> z.get(edge.id()) >= 1 - EdgeValues.TOLERANCE);
        return trees(contract(blocks, z), blocks);
    }

    /** A Gomory-Hu tree for each component of a graph on these blocks of vertices. */
    List<CutTree> trees(Graph<Integer, DefaultWeightedEdge> support, List<BitSet> blocks) {
        List<CutTree> trees = new ArrayList<>();
        for (Set<Integer> part : new ConnectivityInspector<>(support).connectedSets()) {
            budget.check();
            Set<Integer> nodes = new TreeSet<>(part);
            trees.add(new CutTree(
                    blocks,
                    List.copyOf(nodes),
                    nodes.size() > 1 ? gomoryHu(new AsSubgraph<>(support, nodes)) : List.of()));
        }
        return trees;
    }

    /** The components, and the cuts of their trees that weigh under 1. */
    static List<Finding> cheapCuts(List<CutTree> trees) {
        List<BitSet> components = trees.stream().map(CutTree::vertices).toList();
        List<Finding> findings = new ArrayList<>();
        for (CutTree tree : trees) {
            findings.add(new Finding.Component(tree.vertices(), components, false));
            tree.edges().stream()
                    .filter(edge -> edge.amount() < 1)
                    .forEach(edge -> findings.add(new Finding.TreeSide(tree, edge)));
        }
        return findings;
    }

    private static List<Finding.Link> gomoryHu(Graph<Integer, DefaultWeightedEdge> graph) {
        Graph<Integer, DefaultWeightedEdge> tree =
                new GusfieldGomoryHuCutTree<>(graph, new BoykovKolmogorovMFImpl<>(graph)).getGomoryHuTree();
        return tree.edgeSet().stream()
                .map(edge -> new Finding.Link(
                        tree.getEdgeSource(edge), tree.getEdgeTarget(edge), tree.getEdgeWeight(edge) / SCALE))
                .toList();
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
}
