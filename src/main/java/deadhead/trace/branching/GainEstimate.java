package deadhead.trace.branching;

import deadhead.model.Instance;
import java.util.List;

/**
 * Guesses how far a branch will lift the weaker child, with no LP. The quantity must move to a value that routes can have,
 * at about the cost of the cheapest edge that it counts. The more edges it counts, the more ways there are round that.
 */
public record GainEstimate(double move, long cheapestEdge, int edges) {

    /** A succession counts no edge, so only its move matters. */
    public static GainEstimate of(Branching candidate, Instance instance) {
        double move = Math.min(candidate.value() - candidate.below(), candidate.above() - candidate.value());
        Quantity quantity = candidate.quantity();
        if (quantity instanceof Quantity.Succession) {
            return new GainEstimate(move, 1, 1);
        }
        List<Integer> edges = quantity instanceof Quantity.Robust sum ? sum.summedEdges(instance) : quantity.members();
        return new GainEstimate(
                move,
                edges.stream()
                        .mapToLong(edge -> instance.edge(edge).cost())
                        .min()
                        .orElseThrow(),
                edges.size());
    }

    public double value() {
        return move * cheapestEdge / Math.sqrt(edges);
    }
}
