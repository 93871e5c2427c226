package deadhead.lab;

import deadhead.solver.supplied.SuppliedParts;
import deadhead.trace.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A user's own parts, from which any number of runs can start. */
public interface Lab extends AutoCloseable {
    /** Which parts these are, as a sentence. */
    String summary();

    /** Parts that have seen no other run. */
    SuppliedParts start();

    /** The nearest settings that they can run under. */
    default Settings suit(Settings wanted) {
        return wanted.forSuppliedParts();
    }

    /** A sentence for each file that is written, but cannot run. */
    default List<String> faults() {
        return List.of();
    }

    /** Where the code can be read again. */
    default Optional<Path> folder() {
        return Optional.empty();
    }

    @Override
    default void close() {}
}
