package deadhead.solver;

/** The run broke down. Nothing follows from it about the instance. */
public final class SolverFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    SolverFailure(String message, Throwable cause) {
        super(message, cause);
    }
}
