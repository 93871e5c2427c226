package deadhead.io.runs;

import deadhead.model.Point;
import deadhead.trace.state.Run;
import java.util.List;

/** A run, and where its vertices were drawn. */
public record SavedRun(Run run, List<Point> layout) {}
