package deadhead.solver.cuts;

import deadhead.model.Boundary;
import deadhead.model.Edge;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.solver.common.Work;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.DisjointPath;
import deadhead.trace.relaxation.Relaxation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.BoykovKolmogorovMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/**
 * Finds {@link DisjointPath} cuts. S is a set whose capacity cut is nearly tight and whose vehicles are nearly full. S′ is the
 * narrowest place on their way to the depot, where an edge is as wide as its z_e, plus 1 if they have the room to serve it.
 */
public record DisjointPathCuts(Problem problem, Budget budget) {
    private static final int MOST_SEEDS = 100;
    private static final int MOST_SETS = 100;
    private static final int MOST_PER_ROUND = 30;
    private static final double LEAST_VIOLATION = 0.02;

    /** A minimum cut cannot tell how many light edges fit the room together, so these guesses are tried. */
    private static final int[] EDGES_SHARING_THE_ROOM = {1, 2, 4};

    /** With a slack of 2, another vehicle goes to S. */
    private static final double MOST_SLACK = 2 - LEAST_VIOLATION;

    /** Violated cuts, the most violated first. They join the pool. */
    public List<Cut> separate(Relaxation lp, CutPool pool, int node) {
        EdgeValues z = lp.z();
        return budget.time(Work.SEPARATION, () -> {
            List<Proposal> proposals = new ArrayList<>();
            for (Boundary inner : fullSets(z)) {
                long room = DisjointPath.room(problem.instance(), inner);
                for (int edges : EDGES_SHARING_THE_ROOM) {
                    Boundary outer = narrowestAround(
                            inner,
                            z,
                            edge -> edge.demand() <= room / edges
                                    || inner.edges().contains(edge.id()));
                    DisjointPath cut = DisjointPath.of(problem.instance(), inner, outer);
                    if (cut.weight() > 0 && cut.innerLeast() >= 0) {
                        proposals.add(new Proposal(cut, Cut.Method.MAX_FLOW));
                    }
                }
            }
            return pool.admit(proposals, lp, LEAST_VIOLATION, MOST_PER_ROUND, node);
        });
    }

    /** The fullest of the nearly tight sets, each enlarged as far as that adds no crossings. */
    private List<Boundary> fullSets(EdgeValues z) {
        Instance instance = problem.instance();
        Map<BitSet, Long> demands = new LinkedHashMap<>();
        SetSearch.forEachStart(
                problem,
                budget,
                z,
                MOST_SEEDS,
                (search, growing) -> demands.putAll(search.tightSets(growing, MOST_SLACK)));
        return demands.entrySet().stream()
                .sorted(Comparator.comparingLong(set -> Math.floorMod(-set.getValue(), instance.capacity())))
                .limit(MOST_SETS)
                .map(set -> Boundary.of(instance, set.getKey()))
                .map(set -> narrowestAround(set, z, edge -> true))
                .distinct()
                .toList();
    }

    /** The largest set around S, without the depot, whose boundary has the least z and the fewest edges that can be served. */
    private Boundary narrowestAround(Boundary inner, EdgeValues z, Predicate<Edge> canServe) {
        budget.check();
        Instance instance = problem.instance();
        int[] merged = IntStream.range(0, problem.network().size()).toArray();
        int sink = inner.vertices().get(0);
        inner.vertices().forEach(vertex -> merged[vertex] = sink);
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        Arrays.stream(merged).forEach(graph::addVertex);
        for (Edge edge : instance.edges()) {
            double width = z.get(edge.id()) + (edge.required() && canServe.test(edge) ? 1 : 0);
            OddCutTree.addCapacity(graph, merged[edge.u()], merged[edge.v()], CapacityFlow.SCALE * width);
        }
        BoykovKolmogorovMFImpl<Integer, DefaultWeightedEdge> flow = new BoykovKolmogorovMFImpl<>(graph);
        flow.calculateMinCut(instance.depot(), sink);
        Set<Integer> outside = flow.getSourcePartition();
        return Boundary.of(
                instance,
                IntStream.range(0, merged.length)
                        .filter(vertex -> !outside.contains(merged[vertex]))
                        .boxed()
                        .toList());
    }
}
