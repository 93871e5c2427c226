package deadhead.solver.branching;

import deadhead.model.Instance;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Quantity;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * Guesses how far a branch will lift the weaker child, with no LP. The quantity must move to a value that routes can have,
 * at about the cost of the cheapest edge that it counts. The more edges it counts, the more ways there are round that.
 */
public record Promise(double move, long cheapestEdge, int edges) {
    /** A succession counts no edge, so only its move matters. */
    public static Promise of(Branching candidate, Instance instance) {
        double move = Math.min(candidate.value() - candidate.below(), candidate.above() - candidate.value());
        Quantity quantity = candidate.quantity();
        if (quantity instanceof Quantity.Succession) {
            return new Promise(move, 1, 1);
        }
        List<Integer> edges = quantity instanceof Quantity.OnZ sum ? sum.summedEdges(instance) : quantity.members();
        return new Promise(
                move,
                edges.stream()
                        .mapToLong(edge -> instance.edge(edge).cost())
                        .min()
                        .orElseThrow(),
                edges.size());
    }

    /** The most promising candidates. They are rounded, so that ties go by rank and not by the LP's last digits. */
    public static Shortlist shortlist(Instance instance) {
        return (ranked, places) -> ranked.stream()
                .map(candidate -> Map.entry(
                        candidate, Math.round(1e6 * of(candidate, instance).value())))
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(places)
                .map(Map.Entry::getKey)
                .toList();
    }

    public double value() {
        return move * cheapestEdge / Math.sqrt(edges);
    }
}
