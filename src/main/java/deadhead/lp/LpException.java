package deadhead.lp;

/** The LP solver failed or was interrupted. It says nothing about feasibility. */
public final class LpException extends RuntimeException {
    private static final long serialVersionUID = 1;

    LpException(String message) {
        super(message);
    }

    LpException(String message, Throwable cause) {
        super(message, cause);
    }
}
