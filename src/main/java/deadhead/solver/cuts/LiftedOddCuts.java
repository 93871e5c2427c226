package deadhead.solver.cuts;

import deadhead.model.IndexSet;
import deadhead.model.Instance;
import deadhead.model.Step;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/** Exact separation of lifted odd cuts: Padberg and Rao again, on the graph whose edges are whole stretches of deadheading. */
record LiftedOddCuts(Problem problem, Budget budget) implements RouteSeparator {
    @Override
    public List<Proposal> propose(Support support) {
        Instance instance = problem.instance();
        int vertices = instance.vertices().size();
        Graph<Integer, DefaultWeightedEdge> stretches = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        IntStream.range(0, vertices).forEach(stretches::addVertex);
        for (int r = 0; r < support.size(); r++) {
            double weight = OddCutTree.SCALE * support.lambda(r);
            int at = instance.depot();
            for (Step service : support.served(r)) {
                OddCutTree.addCapacity(stretches, at, service.from(), weight);
                at = service.to();
            }
            OddCutTree.addCapacity(stretches, at, instance.depot(), weight);
        }
        List<BitSet> singles = IntStream.range(0, vertices)
                .mapToObj(vertex -> {
                    BitSet single = new BitSet();
                    single.set(vertex);
                    return single;
                })
                .toList();
        List<Proposal> proposals = new ArrayList<>();
        for (Finding finding : OddCutTree.cheapCuts(new OddCutTree(problem, budget).trees(stretches, singles))) {
            BitSet set = Separation.withoutDepot(instance, finding.set());
            if (problem.required().stream()
                                    .filter(edge -> set.get(edge.u()) != set.get(edge.v()))
                                    .count()
                            % 2
                    == 1) {
                proposals.add(new Proposal(new Inequality.LiftedOdd(IndexSet.of(set)), Cut.Method.GOMORY_HU));
            }
        }
        return proposals;
    }
}
