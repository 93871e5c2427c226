package deadhead.solver.supplied;

import java.util.Arrays;

/** A supplied part has given no answer. The message is a sentence for its author. */
public final class PartFailure extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MOST_CHARACTERS = 400;

    public PartFailure(String sentence) {
        super(sentence.length() > MOST_CHARACTERS ? sentence.substring(0, MOST_CHARACTERS) + "…" : sentence);
    }

    /** Names the innermost line that is neither Java's nor ours. */
    public static String describe(Throwable thrown) {
        if (thrown instanceof PartFailure) {
            return String.valueOf(thrown.getMessage());
        }
        String place = Arrays.stream(thrown.getStackTrace())
                .filter(frame ->
                        frame.getModuleName() == null && !frame.getClassName().startsWith("deadhead."))
                .findFirst()
                .map(frame -> frame.getFileName() + ", line " + frame.getLineNumber() + ": ")
                .orElse("");
        String what =
                thrown.getClass().getSimpleName() + (thrown.getMessage() == null ? "" : ": " + thrown.getMessage());
        return String.valueOf(new PartFailure(place + what + ".").getMessage());
    }
}
