package deadhead.solver.master;

import java.util.ArrayDeque;
import java.util.Deque;

/** Tells when column generation that may fall short has stopped making headway, and when to end it. */
final class Tail {
    /** Each is a chance of a Lagrangian bound within the slack. */
    private static final int EXACT_ROUNDS = 6;

    /** With fine loads an exact pricing can take seconds, so after this many that hardly moved the master no more are tried. */
    private static final int IDLE_EXACT_ROUNDS = 2;

    private final Deque<Double> values = new ArrayDeque<>();
    private final int window;
    private int rounds;
    private int idleExactRounds;
    private double atLastExactRound = Double.POSITIVE_INFINITY;

    /** The tail begins when so many iterations have gained next to nothing. */
    Tail(int window) {
        this.window = window;
    }

    /** Notes an iteration. Without slack there is no tail, and a rise of the value means that cuts have begun a new descent. */
    void note(double value, double slack) {
        if (slack == 0 || (!values.isEmpty() && value > values.getLast() + slack / 100)) {
            values.clear();
            rounds = 0;
            idleExactRounds = 0;
            atLastExactRound = Double.POSITIVE_INFINITY;
        }
        values.addLast(value);
        if (rounds > 0 || (values.size() > window && values.removeFirst() - value < slack / 4)) {
            rounds++;
        }
    }

    /** Notes that the last iteration has come to exact pricing. */
    void noteExactRound(double slack) {
        idleExactRounds = atLastExactRound - values.getLast() < slack / 50 ? idleExactRounds + 1 : 0;
        atLastExactRound = values.getLast();
    }

    boolean hasBegun() {
        return rounds > 0;
    }

    boolean isOver() {
        return rounds > EXACT_ROUNDS || idleExactRounds >= IDLE_EXACT_ROUNDS;
    }
}
