package deadhead.solver.cuts;

import deadhead.model.Edge;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.trace.relaxation.Cut;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** A set S on the move in search of a violated capacity cut, with what each vertex's joining or leaving would change. */
final class SetSearch {
    private static final int MOST_GROWTH = 300;
    private static final int MOVES = 30;
    private static final int TABU_TENURE = 5;

    private final Problem problem;
    private final Instance instance;

    /** The crossings that a unit of demand asks for, before rounding. */
    private final double perUnit;

    private final EdgeValues z;
    private final BitSet set = new BitSet();

    /** z(δ(S)) + |δ_R(S)|. */
    private double crossings;

    private long demand;
    private final double[] crossingsChange;

    /** The demand of each vertex's edges that have no other end in S. */
    private final long[] ownDemand;

    private final int[] edgesAcross;
    private final BitSet start;
    /** The vertices that have joined or left since the start. The first {@code bestMoves} lead to the best set met. */
    private final List<Integer> moves = new ArrayList<>();

    private int bestMoves;
    private int greedyMoves;
    private double bestSlack = Double.POSITIVE_INFINITY;

    SetSearch(Problem problem, EdgeValues z, BitSet start) {
        this.problem = problem;
        instance = problem.instance();
        perUnit = 2.0 / Math.max(1, instance.capacity());
        this.z = z;
        this.start = (BitSet) start.clone();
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
        start.stream().forEach(this::flip);
        note();
    }

    /** Hands over the starts of the sweeps, and whether each is to grow: from a vertex outward, and from the whole graph inward. */
    static void forEachStart(
            Problem problem, Budget budget, EdgeValues z, int mostSeeds, BiConsumer<SetSearch, Boolean> sweep) {
        int count = problem.network().size();
        int depot = problem.instance().depot();
        for (int seed = 0; seed < count; seed += 1 + count / mostSeeds) {
            budget.check();
            BitSet around = new BitSet();
            around.set(seed);
            if (seed != depot) {
                sweep.accept(new SetSearch(problem, z, around), true);
            }
            // The large sets are easier to reach from the other side: all but the depot's surroundings.
            around.set(depot);
            around.flip(0, count);
            sweep.accept(new SetSearch(problem, z, around), false);
        }
    }

    /** Grows or shrinks S all the way, by the least slack of the unrounded inequality, and returns to the best set met. */
    SetSearch sweep(boolean growing) {
        for (int step = 0; step < MOST_GROWTH; step++) {
            int vertex = nextInSweep(growing);
            if (vertex < 0) {
                break;
            }
            move(vertex);
        }
        // Where no set has touched any demand, the best is the empty one, from which no move leads on.
        BitSet difference = Double.isInfinite(bestSlack) ? new BitSet() : best().set();
        difference.xor(set);
        difference.stream().forEach(this::flip);
        moves.subList(bestMoves, moves.size()).clear();
        greedyMoves = bestMoves;
        return this;
    }

    /** The same sweep, which gives the sets on its way whose capacity cuts have less than that slack, each with its demand. */
    Map<BitSet, Long> tightSets(boolean growing, double mostSlack) {
        Map<BitSet, Long> sets = new LinkedHashMap<>();
        for (int step = 0; step < MOST_GROWTH; step++) {
            if (demand > 0 && slack() < mostSlack) {
                sets.put((BitSet) set.clone(), demand);
            }
            int vertex = nextInSweep(growing);
            if (vertex < 0) {
                break;
            }
            flip(vertex);
        }
        return sets;
    }

    /** Tabu search, guided by the rounded inequality. Gives the best set met, if its cut is violated. */
    Optional<Finding.Moves> wander() {
        int[] freeAt = new int[edgesAcross.length];
        for (int move = 0; move < MOVES; move++) {
            int now = move;
            int vertex = bestMove(
                    v -> freeAt[v] <= now,
                    v -> 2 * crossingsChange[v]
                            - perUnit * demandChange(v)
                            - 2.0 * instance.vehiclesFor(demand + demandChange(v)));
            if (vertex < 0) {
                break;
            }
            move(vertex);
            freeAt[vertex] = move + TABU_TENURE;
        }
        return bestSlack < -Cut.MIN_VIOLATION ? Optional.of(best()) : Optional.empty();
    }

    private int nextInSweep(boolean growing) {
        return bestMove(v -> set.get(v) != growing, v -> crossingsChange[v] - perUnit * demandChange(v));
    }

    private double slack() {
        return crossings - 2.0 * instance.vehiclesFor(demand);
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

    private Finding.Moves best() {
        return new Finding.Moves(start, List.copyOf(moves.subList(0, bestMoves)), greedyMoves);
    }

    private void move(int vertex) {
        flip(vertex);
        moves.add(vertex);
        note();
    }

    private void note() {
        if (demand > 0 && slack() < bestSlack - Cut.MIN_VIOLATION) {
            bestSlack = slack();
            bestMoves = moves.size();
        }
    }

    private long demandChange(int vertex) {
        return set.get(vertex) ? -ownDemand[vertex] : ownDemand[vertex];
    }

    private void flip(int vertex) {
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

    private double weight(Edge edge) {
        return z.get(edge.id()) + (edge.required() ? 1 : 0);
    }
}
