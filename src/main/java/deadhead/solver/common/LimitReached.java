package deadhead.solver.common;

/** Unwinds the solver from wherever it is when a limit is hit. The search turns it into a result. */
public final class LimitReached extends RuntimeException {
    private static final long serialVersionUID = 1;

    public LimitReached(String sentence) {
        super(sentence, null, false, false);
    }
}
