package deadhead.solver.pricing;

import deadhead.solver.common.Precision;
import java.util.Arrays;
import java.util.Collection;

/**
 * The labels of one service that can still dominate, cheapest first. Labels arrive in order of load, so all of these
 * are at most as heavy as any newcomer, and load needs no comparing.
 */
final class ParetoFront {

    private final LabelMemory memories;
    private final int beam;
    private Label[] labels = new Label[4];
    private double[] costs = new double[4];
    private long[] signatures = new long[4];

    /** Whether each label came after the last {@link #collect}. */
    private boolean[] fresh = new boolean[4];

    private boolean anyFresh;
    private int size;
    private double ceiling = Double.POSITIVE_INFINITY;

    /** With a finite beam, a label also counts as dominated when that many are cheaper, whatever they remember. */
    ParetoFront(LabelMemory memories, int beam) {
        this.memories = memories;
        this.beam = beam;
    }

    /** A label of this cost or more is dominated, whatever it remembers. */
    double ceiling() {
        return ceiling;
    }

    int size() {
        return size;
    }

    Label label(int index) {
        return labels[index];
    }

    double cost(int index) {
        return costs[index];
    }

    boolean dominates(double cost, long[] memory, int light) {
        long absent = ~memories.signature(memory);
        double limit = cost + Precision.LABEL_TIE;
        for (int i = 0; i < size && costs[i] <= limit; i++) {
            if ((signatures[i] & absent) == 0
                    && labels[i].light <= light
                    && memories.standsIn(labels[i].memory, memory, limit - costs[i])) {
                return true;
            }
        }
        return false;
    }

    /** Adds a label that is not dominated, and drops those that it dominates. */
    void add(Label label) {
        if (size == labels.length) {
            labels = Arrays.copyOf(labels, 2 * size);
            costs = Arrays.copyOf(costs, 2 * size);
            signatures = Arrays.copyOf(signatures, 2 * size);
            fresh = Arrays.copyOf(fresh, 2 * size);
        }
        long signature = memories.signature(label.memory);
        int place = 0;
        while (place < size && costs[place] < label.cost) {
            place++;
        }
        int kept = place;
        for (int i = place; i < size; i++) {
            if ((signature & ~signatures[i]) != 0
                    || label.light > labels[i].light
                    || !memories.standsIn(label.memory, labels[i].memory, costs[i] - label.cost)) {
                move(i, kept++);
            }
        }
        for (int i = kept; i > place; i--) {
            move(i - 1, i);
        }
        labels[place] = label;
        costs[place] = label.cost;
        signatures[place] = signature;
        fresh[place] = true;
        anyFresh = true;
        size = Math.min(beam, kept + 1);
        if (size == beam) {
            ceiling = Math.min(ceiling, costs[size - 1] - Precision.LABEL_TIE);
        }
        if (label.light == 0) {
            ceiling = Math.min(ceiling, label.cost + memories.handicap(label.memory) - Precision.LABEL_TIE);
        }
    }

    /** Hands over the labels that have come since the last call and are still here. */
    void collect(Collection<Label> survivors) {
        for (int i = 0; anyFresh && i < size; i++) {
            if (fresh[i]) {
                survivors.add(labels[i]);
                fresh[i] = false;
            }
        }
        anyFresh = false;
    }

    private void move(int from, int to) {
        if (from != to) {
            labels[to] = labels[from];
            costs[to] = costs[from];
            signatures[to] = signatures[from];
            fresh[to] = fresh[from];
        }
    }
}
