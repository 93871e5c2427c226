package deadhead.solver.cuts;

import deadhead.model.Edge;
import deadhead.model.Instance;
import deadhead.solver.common.Problem;
import deadhead.trace.Cut;
import deadhead.trace.Values;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * Tabu search for capacity cuts. From each seed, S grows a vertex at a time toward the least slack of the unrounded
 * inequality; then vertices move in and out of the best set met, guided by the rounded one.
 */
final class CapacitySearch implements Separator {
    private static final int MOST_SEEDS = 150;
    private static final int MOST_GROWTH = 300;
    private static final int MOVES = Integer.getInteger("moves", 30);
    private static final int TABU_TENURE = 5;

    private final Problem problem;
    private final Instance instance;

    CapacitySearch(Problem problem) {
        this.problem = problem;
        instance = problem.instance();
    }

    @Override
    public List<BitSet> propose(Values z) {
        int count = problem.network().size();
        List<BitSet> sets = new ArrayList<>();
        for (int seed = 0; seed < count; seed += 1 + count / MOST_SEEDS) {
            problem.watch().check();
            if (seed != instance.depot()) {
                Walk outward = new Walk(z);
                outward.flip(seed);
                outward.sweep(true, sets);
            }
            // The large sets are easier to reach from the other side: all but the depot's surroundings.
            Walk inward = new Walk(z);
            for (int vertex = 0; vertex < count; vertex++) {
                if (vertex != instance.depot() && vertex != seed) { inward.flip(vertex); }
            }
            inward.sweep(false, sets);
        }
        return sets;
    }

    @Override
    public Cut.Method method() { return Cut.Method.LOCAL_SEARCH; }

    /** A set S on the move, with what each vertex's joining or leaving would change. */
    private final class Walk {
        private final Values z;
        private final BitSet set = new BitSet();

        /** z(δ(S)) + |δ_R(S)|. */
        private double crossings;

        private long demand;
        private final double[] crossingsChange;

        /** The demand of each vertex's edges that have no other end in S. */
        private final long[] ownDemand;

        private final int[] edgesAcross;
        private BitSet best = new BitSet();
        private double bestSlack = Double.POSITIVE_INFINITY;

        Walk(Values z) {
            this.z = z;
            int count = problem.network().size();
            crossingsChange = new double[count];
            ownDemand = new long[count];
            edgesAcross = new int[count];
            for (int vertex = 0; vertex < count; vertex++) {
                for (Edge edge : problem.network().incident(vertex)) {
                    crossingsChange[vertex] += edge.isLoop() ? 0 : weight(edge);
                    ownDemand[vertex] += edge.demand();
                }
            }
        }

        void sweep(boolean growing, List<BitSet> violated) {
            double perUnit = 2.0 / Math.max(1, instance.capacity());
            note();
            for (int step = 0; step < MOST_GROWTH; step++) {
                int vertex = bestMove(v -> set.get(v) != growing, v -> crossingsChange[v] - perUnit * demandChange(v));
                if (vertex < 0) { break; }
                flip(vertex);
                note();
            }
            BitSet difference = (BitSet) best.clone();
            difference.xor(set);
            difference.stream().forEach(this::flip);
            wander(perUnit);
            if (bestSlack < -Cut.MIN_VIOLATION) { violated.add(best); }
        }

        private void wander(double perUnit) {
            int[] freeAt = new int[edgesAcross.length];
            for (int move = 0; move < MOVES; move++) {
                int now = move;
                int vertex = bestMove(v -> freeAt[v] <= now, v -> 2 * crossingsChange[v] - perUnit * demandChange(v) - 2.0 * instance.vehiclesFor(demand + demandChange(v)));
                if (vertex < 0) { return; }
                flip(vertex);
                freeAt[vertex] = move + TABU_TENURE;
                note();
            }
        }

        private int bestMove(IntPredicate allowed, IntToDoubleFunction score) {
            int chosen = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int vertex = 0; vertex < edgesAcross.length; vertex++) {
                if (edgesAcross[vertex] > 0 && vertex != instance.depot() && allowed.test(vertex)) {
                    double value = score.applyAsDouble(vertex);
                    if (value < least) {
                        least = value;
                        chosen = vertex;
                    }
                }
            }
            return chosen;
        }

        private void note() {
            double slack = crossings - 2.0 * instance.vehiclesFor(demand);
            if (demand > 0 && slack < bestSlack - Cut.MIN_VIOLATION) {
                bestSlack = slack;
                best = (BitSet) set.clone();
            }
        }

        private long demandChange(int vertex) { return set.get(vertex) ? -ownDemand[vertex] : ownDemand[vertex]; }

        void flip(int vertex) {
            crossings += crossingsChange[vertex];
            demand += demandChange(vertex);
            crossingsChange[vertex] = -crossingsChange[vertex];
            set.flip(vertex);
            for (Edge edge : problem.network().incident(vertex)) {
                int other = edge.other(vertex);
                if (other != vertex) {
                    int across = set.get(other) == set.get(vertex) ? -1 : 1;
                    crossingsChange[other] -= 2 * across * weight(edge);
                    ownDemand[other] += set.get(vertex) ? -edge.demand() : edge.demand();
                    edgesAcross[other] += across;
                    edgesAcross[vertex] += across;
                }
            }
        }

        private double weight(Edge edge) { return z.get(edge.id()) + (edge.required() ? 1 : 0); }
    }
}
