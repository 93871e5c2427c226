package deadhead.io;

import deadhead.model.Point;
import deadhead.trace.Run;
import java.util.List;

/** A run, and where its vertices were drawn. */
public record SavedRun(Run run, List<Point> layout) {}
