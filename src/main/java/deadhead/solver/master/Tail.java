package deadhead.solver.master;

import java.util.ArrayDeque;
import java.util.Deque;

/** Tells when column generation that may fall short has stopped making headway, and when to end it. */
final class Tail {
    /** Each is a chance of a Lagrangian bound within the slack. */
    private static final int EXACT_ROUNDS = 6;

    /** The tail begins when so many iterations have gained next to nothing. */
    private static final int STALLED = 50;

    private final Deque<Double> values = new ArrayDeque<>();
    private int rounds;

    /** Notes an iteration. Without slack there is no tail, and a rise of the value means that cuts have begun a new descent. */
    void note(double value, double slack) {
        if (slack == 0 || (!values.isEmpty() && value > values.getLast() + slack / 100)) {
            values.clear();
            rounds = 0;
        }
        values.addLast(value);
        if (rounds > 0 || (values.size() > STALLED && values.removeFirst() - value < slack / 4)) {
            rounds++;
        }
    }

    boolean hasBegun() {
        return rounds > 0;
    }

    boolean isOver() {
        return rounds > EXACT_ROUNDS;
    }
}
