package deadhead.solver.exact;

import java.util.ArrayDeque;
import java.util.Deque;

/** Tells when column generation has stopped making headway, so that a few exact pricings should end it. */
final class Stalling {
    /** It begins when so many iterations have gained next to nothing. */
    private static final int ITERATIONS = 50;

    /** Each is a chance of a Lagrangian bound within the tolerance. */
    private static final int EXACT_PRICINGS = 6;

    private final Deque<Double> values = new ArrayDeque<>();
    private int stalledFor;

    /** Notes an iteration. With no tolerance the LP must be solved, and a rise of the value means that cuts have begun a new descent. */
    void note(double value, double tolerance) {
        if (tolerance == 0 || (!values.isEmpty() && value > values.getLast() + tolerance / 100)) {
            values.clear();
            stalledFor = 0;
        }
        values.addLast(value);
        if (stalledFor > 0 || (values.size() > ITERATIONS && values.removeFirst() - value < tolerance / 4)) {
            stalledFor++;
        }
    }

    boolean hasBegun() {
        return stalledFor > 0;
    }

    boolean hasLastedTooLong() {
        return stalledFor > EXACT_PRICINGS;
    }
}
