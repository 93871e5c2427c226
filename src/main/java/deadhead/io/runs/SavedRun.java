package deadhead.io.runs;

import deadhead.model.Point;
import deadhead.trace.state.Run;
import java.util.List;
import java.util.Objects;

/**
 * A run, and how it was shown.
 *
 * @param layout where its vertices were drawn
 * @param position how many of its events had been stepped through
 */
public record SavedRun(Run run, List<Point> layout, int position) {
    public SavedRun {
        Objects.checkIndex(position, run.events().size() + 1);
    }

    /** A run that opens at its start. */
    public SavedRun(Run run, List<Point> layout) {
        this(run, layout, 0);
    }
}
