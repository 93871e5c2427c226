package deadhead.solver.branching;

import deadhead.model.Edge;
import deadhead.model.EdgeValues;
import deadhead.solver.common.Problem;
import deadhead.solver.cuts.Separation;
import deadhead.trace.branching.GainEstimate;
import deadhead.trace.branching.Quantity;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.ToIntFunction;

/**
 * Finds sets of vertices whose degree is not even, and whose boundary has few edges and dear ones. Two sets grow from each
 * vertex: one by the neighbour that leaves its degree lowest, and one along the cheapest edge across.
 */
final class UnevenSets {
    private static final int MOST_SEEDS = 150;
    private static final int MOST_GROWTH = 150;

    private static final Comparator<Edge> CHEAPEST_FIRST =
            (a, b) -> a.cost() != b.cost() ? Long.compare(a.cost(), b.cost()) : a.id() - b.id();

    private final Problem problem;
    private final EdgeValues z;

    /** Sets whose degrees differ by an even number mostly say the same, so only the one of largest estimated gain is kept. */
    private final Map<Long, Found> byRemainder = new LinkedHashMap<>();

    UnevenSets(Problem problem, EdgeValues z) {
        this.problem = problem;
        this.z = z;
    }

    /** By falling {@link GainEstimate}. None has the boundary of a single vertex. */
    List<Found> find() {
        int count = problem.network().size();
        for (int seed = 0; seed < count; seed += 1 + count / MOST_SEEDS) {
            grow(seed, Growth::leavingLeastDegree);
            grow(seed, Growth::alongCheapestEdge);
        }
        return byRemainder.values().stream()
                .filter(set -> set.quantity.vertices().size() > 1
                        && set.quantity.vertices().size() < count - 1)
                .sorted(Comparator.comparingLong(set -> -Math.round(1e6 * set.gain)))
                .toList();
    }

    private void grow(int seed, ToIntFunction<Growth> neighbour) {
        Growth set = new Growth();
        set.add(seed);
        for (int size = 1; size <= MOST_GROWTH && !set.across.isEmpty(); size++) {
            if (EdgeValues.isFractional(set.degree / 2)) {
                double gain = set.gain();
                byRemainder.compute(
                        Math.round(1e4 * (set.degree % 2)),
                        (remainder, known) ->
                                known == null || gain > known.gain + EdgeValues.TOLERANCE ? set.found() : known);
            }
            set.add(neighbour.applyAsInt(set));
        }
    }

    private double crossings(Edge edge) {
        return edge.isLoop() ? 0 : z.get(edge.id()) + (edge.required() ? 1 : 0);
    }

    /** A set, its degree and its {@link GainEstimate}. */
    record Found(Quantity.SetDegree quantity, double degree, double gain) {}

    /** One growing set. */
    private final class Growth {
        private final BitSet members = new BitSet();

        /** The edges of its boundary, the cheapest first. */
        private final NavigableSet<Edge> across = new TreeSet<>(CHEAPEST_FIRST);

        private double degree;

        void add(int vertex) {
            degree += change(vertex);
            members.set(vertex);
            for (Edge edge : problem.network().incident(vertex)) {
                if (members.get(edge.other(vertex))) {
                    across.remove(edge);
                } else {
                    across.add(edge);
                }
            }
        }

        int alongCheapestEdge() {
            return outerEnd(across.first());
        }

        int leavingLeastDegree() {
            int best = -1;
            double least = Double.POSITIVE_INFINITY;
            for (Edge edge : across) {
                double change = change(outerEnd(edge));
                if (change < least - EdgeValues.TOLERANCE) {
                    least = change;
                    best = outerEnd(edge);
                }
            }
            return best;
        }

        double gain() {
            return new GainEstimate(1 - Math.abs(degree % 2 - 1), across.first().cost(), across.size()).value();
        }

        Found found() {
            BitSet set = Separation.withoutDepot(problem.instance(), members);
            return new Found(new Quantity.SetDegree(set.stream().boxed().toList()), degree, gain());
        }

        private int outerEnd(Edge edge) {
            return members.get(edge.u()) ? edge.v() : edge.u();
        }

        /** What the vertex's joining adds to the degree. */
        private double change(int vertex) {
            double change = 0;
            for (Edge edge : problem.network().incident(vertex)) {
                change += members.get(edge.other(vertex)) ? -crossings(edge) : crossings(edge);
            }
            return change;
        }
    }
}
