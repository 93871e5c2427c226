package deadhead.solver.pricing;

import java.util.Arrays;

/**
 * The labels at one vertex that can still dominate, cheapest first. Labels arrive in order of load, so all of these
 * are at most as heavy as any newcomer, and load needs no comparing.
 *
 * <p>Cheaper labels may share the work: a label is dominated when, for each edge that it could serve next, one of them
 * would come out of that service remembering no more than it does.
 */
final class Front {
    private static final double SAME_COST = 1e-9;

    private final NgSets ng;
    private final int beam;
    private final long[] nothing;

    /** The next services for which no cheaper label has been found to stand in. */
    private final long[] unmatched;

    private Label[] labels = new Label[8];
    private int size;

    /** With a finite beam, a label also counts as dominated when that many are cheaper, whatever they remember. */
    Front(NgSets ng, int beam) {
        this.ng = ng;
        this.beam = beam;
        nothing = ng.emptyMemory();
        unmatched = ng.emptyMemory();
    }

    boolean dominates(Label label) {
        if (size >= beam && labels[beam - 1].cost <= label.cost + SAME_COST) {
            return true;
        }
        for (int word = 0; word < unmatched.length; word++) {
            unmatched[word] = ~label.memory[word];
        }
        int blocker = Label.NONE;
        for (int i = 0; i < size && labels[i].cost <= label.cost + SAME_COST; i++) {
            long[] memory = labels[i].memory;
            // Neighbouring labels mostly remember the same edges, so one known to hinder all that is left rules out
            // many.
            if ((blocker == Label.NONE || !NgSets.holds(memory, blocker)) && labels[i].isComparableTo(label)) {
                if (!ng.retainHindered(unmatched, memory, label.memory)) {
                    return true;
                }
                blocker = ng.hinderingAll(unmatched, memory, label.memory, blocker);
            }
        }
        return false;
    }

    void add(Label label) {
        if (size == labels.length) {
            labels = Arrays.copyOf(labels, 2 * size);
        }
        int place = 0;
        while (place < size && labels[place].cost < label.cost) {
            place++;
        }
        int kept = place;
        for (int i = place; i < size; i++) {
            if (!label.isComparableTo(labels[i]) || !NgSets.isSubset(label.memory, labels[i].memory)) {
                labels[kept++] = labels[i];
            }
        }
        System.arraycopy(labels, place, labels, place + 1, kept - place);
        labels[place] = label;
        size = Math.min(beam, kept + 1);
        dropTail();
    }

    /** Once the cheapest labels can stand in for one that remembers nothing, the dearer ones add little. */
    private void dropTail() {
        Arrays.fill(unmatched, -1L);
        for (int i = 0; i < size - 1; i++) {
            boolean plain = labels[i].pending == Label.NONE && labels[i].lightServices == 0;
            if (plain && !ng.retainHindered(unmatched, labels[i].memory, nothing)) {
                int kept = i + 1;
                for (int later = kept; later < size; later++) {
                    if (labels[later].pending != Label.NONE) {
                        labels[kept++] = labels[later];
                    }
                }
                size = kept;
                return;
            }
        }
    }
}
