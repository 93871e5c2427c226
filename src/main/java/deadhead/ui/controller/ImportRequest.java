package deadhead.ui.controller;

import deadhead.io.loading.IncompleteInput.Preview;
import deadhead.io.loading.Overrides;
import deadhead.model.Point;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * A file that needs answers before it can open.
 *
 * @param given what the user has supplied so far
 * @param problem why the last answers would not do; empty at first
 */
public record ImportRequest(Path file, Draft draft, Overrides given, String problem, Reader reader) {
    /** One reading of the file, and where to draw its vertices. */
    public record Draft(Preview preview, List<Point> positions) {}

    /** Reads the file again in the background. Only the latest call is answered, on the JavaFX thread. */
    public interface Reader {
        void read(Overrides overrides, Consumer<Draft> then, Consumer<String> otherwise);
    }
}
