package deadhead.solver.pricing;

import java.util.Optional;
import java.util.function.Supplier;

/** Ends a labelling that has used up the work that it was allowed. */
final class TooHard extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The job's result, or else nothing if it is too hard. */
    static <T> Optional<T> unlessHit(Supplier<T> job) {
        try {
            return Optional.of(job.get());
        } catch (TooHard e) {
            return Optional.empty();
        }
    }

    TooHard() {
        super(null, null, false, false);
    }
}
