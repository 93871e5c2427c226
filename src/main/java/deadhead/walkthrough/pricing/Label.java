package deadhead.walkthrough.pricing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A partial route from the depot, and all that matters of it for going on.
 *
 * @param service the last one, as {@link PricingGraph} numbers them
 * @param light how many light services it has made
 * @param cost its reduced cost so far, γ included
 * @param memory the edges that it may not serve next
 * @param halves the subset-row cuts of which it has served one edge, so that the next costs a penalty
 */
record Label(
        int number,
        @Nullable Label parent,
        int service,
        long load,
        int light,
        double cost,
        BitSet memory,
        BitSet halves) {
    String name() {
        return "L" + number;
    }

    /** How many services it has made. */
    int length() {
        return parent == null ? 0 : parent.length() + 1;
    }

    /** The labels from the depot's to this one. */
    List<Label> path() {
        List<Label> path = new ArrayList<>();
        for (Label label = this; label != null; label = label.parent) {
            path.add(label);
        }
        Collections.reverse(path);
        return path;
    }
}
