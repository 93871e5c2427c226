package deadhead.solver.branching;

import deadhead.model.Edge;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.solver.common.Problem;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Quantity;
import deadhead.trace.branching.Restrictions;
import deadhead.trace.relaxation.Relaxation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The chapter's aside in VI.1(a): a set S whose z(δ(S)) is fractional. There are too many sets to try them all, so S
 * grows from each vertex, always by the neighbour that the most crossings lead to.
 */
record CutsetRule(Problem problem) implements BranchingRule {
    private static final int MOST_VERTICES = 4;

    /** Sets with fewer edges across come first, since a branch on them says more about each edge. */
    @Override
    public List<Branching> candidates(Relaxation relaxation, Restrictions restrictions) {
        Instance instance = problem.instance();
        Map<List<Integer>, Branching> byBoundary = new LinkedHashMap<>();
        for (int seed = 0; seed < instance.vertices().size(); seed++) {
            List<Integer> set = new ArrayList<>();
            for (int next = seed;
                    next != instance.depot() && set.size() < MOST_VERTICES;
                    next = closest(set, relaxation.z())) {
                set.add(next);
                Quantity.Cutset cutset = new Quantity.Cutset(set);
                cutset.branching(instance, relaxation.z())
                        .filter(any -> BranchingRule.isWorthBranching(cutset, instance, restrictions))
                        .ifPresent(branching -> byBoundary.putIfAbsent(cutset.summedEdges(instance), branching));
            }
        }
        return byBoundary.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> entry.getKey().size()))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** The depot, which ends the growth, when the set has no other neighbour. */
    private int closest(List<Integer> set, EdgeValues z) {
        Map<Integer, Long> crossings = new TreeMap<>();
        for (int vertex : set) {
            for (Edge edge : problem.network().incident(vertex)) {
                // Rounded, so that ties go by position and not by the LP's last digits.
                crossings.merge(
                        edge.other(vertex),
                        Math.round(1e6 * (z.get(edge.id()) + (edge.required() ? 1 : 0))),
                        Long::sum);
            }
        }
        int depot = problem.instance().depot();
        crossings.keySet().removeIf(vertex -> vertex == depot || set.contains(vertex));
        return crossings.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(depot);
    }
}
