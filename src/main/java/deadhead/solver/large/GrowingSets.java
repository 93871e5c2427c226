package deadhead.solver.large;

import deadhead.model.Edge;
import deadhead.solver.common.Budget;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Odd cuts and capacity cuts on sets that grow from single vertices. In each round, every set that must be crossed raises
 * its dual as far as the slack of its edges allows. An edge with no slack left then merges the sets at its ends.
 */
final class GrowingSets {
    /** The rounds end once they have looked at this many edges. */
    private static final long WORK = 10_000_000;

    private final VertexSets sets;
    private final Consumer<Supplier<BitSet>> listener;
    private final long[] slack;
    private final long[] crossings;
    private final long[] rise;

    /** The first {@code count} are the edges between two sets, with those sets. */
    private final Edge[] between;

    private final int[] first;
    private final int[] second;
    private int count;

    /** The listener hears of each set that gets a dual, and can ask for its vertices. */
    GrowingSets(Streets streets, long[] slack, Consumer<Supplier<BitSet>> listener) {
        this.listener = listener;
        this.slack = slack;
        sets = new VertexSets(streets);
        crossings = new long[streets.network.size()];
        rise = new long[crossings.length];
        between = Arrays.stream(streets.edges).filter(edge -> !edge.isLoop()).toArray(Edge[]::new);
        count = between.length;
        first = new int[count];
        second = new int[count];
    }

    /** Takes the duals off the slack, and returns Σ rhs(S) y_S. When the time is up, it returns what it has. */
    long raise(Budget budget) {
        long sum = 0;
        boolean rising = true;
        for (long work = 0; rising && work < WORK && !budget.mustStop(); work += count) {
            mergeAcrossTightEdges();
            long gain = raiseAll();
            rising = gain > 0;
            sum += gain;
        }
        return sum;
    }

    private void mergeAcrossTightEdges() {
        for (int i = 0; i < count; i++) {
            if (slack[between[i].id()] == 0) {
                sets.merge(sets.setOf(between[i].u()), sets.setOf(between[i].v()));
            }
        }
        int kept = 0;
        for (int i = 0; i < count; i++) {
            Edge edge = between[i];
            first[kept] = sets.setOf(edge.u());
            second[kept] = sets.setOf(edge.v());
            if (first[kept] == second[kept]) {
                sets.enclose(edge);
            } else {
                between[kept++] = edge;
            }
        }
        count = kept;
    }

    private long raiseAll() {
        for (int i = 0; i < count; i++) {
            rise[first[i]] = -1;
            rise[second[i]] = -1;
        }
        for (int i = 0; i < count; i++) {
            prepare(first[i]);
            prepare(second[i]);
        }
        for (int i = 0; i < count; i++) {
            // Two sets that both rise share the slack of an edge between them.
            long left = slack[between[i].id()];
            long share = crossings[first[i]] == 0 ? 0 : crossings[second[i]] == 0 ? left : left / 2;
            rise[first[i]] = Math.min(rise[first[i]], share);
            rise[second[i]] = Math.min(rise[second[i]], left - share);
        }
        long sum = 0;
        for (int i = 0; i < count; i++) {
            slack[between[i].id()] -= rise[first[i]] + rise[second[i]];
            sum += collect(first[i]) + collect(second[i]);
        }
        return sum;
    }

    private void prepare(int set) {
        if (rise[set] < 0) {
            crossings[set] = sets.crossings(set);
            rise[set] = crossings[set] == 0 ? 0 : Long.MAX_VALUE;
        }
    }

    /** What the set adds to the bound, the first time that it is asked in a round. */
    private long collect(int set) {
        long gain = crossings[set] * rise[set];
        crossings[set] = 0;
        if (gain > 0) {
            listener.accept(() -> sets.members(set));
        }
        return gain;
    }
}
