package deadhead.solver.pricing;

import java.util.Arrays;

/**
 * The labels at one vertex that can still dominate, cheapest first. Labels arrive in order of load, so all of these
 * are at most as heavy as any newcomer, and load needs no comparing.
 */
final class Front {
    private static final double SAME_COST = 1e-9;

    private Label[] labels = new Label[8];
    private int size;

    /** Whether a cheaper label is as free as this one; or, for the heuristic, whether {@code beam} are cheaper at all. */
    boolean dominates(Label label, int beam) {
        for (int i = 0; i < size && labels[i].cost <= label.cost + SAME_COST; i++) {
            if (i + 1 >= beam || labels[i].isAsFreeAs(label)) { return true; }
        }
        return false;
    }

    void add(Label label, int beam) {
        if (size == labels.length) { labels = Arrays.copyOf(labels, 2 * size); }
        int place = 0;
        while (place < size && labels[place].cost < label.cost) { place++; }
        int kept = place;
        for (int i = place; i < size; i++) {
            if (!label.isAsFreeAs(labels[i])) { labels[kept++] = labels[i]; }
        }
        System.arraycopy(labels, place, labels, place + 1, kept - place);
        labels[place] = label;
        size = Math.min(beam, kept + 1);
    }
}
