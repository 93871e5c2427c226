package deadhead.ui.controller;

import deadhead.io.IncompleteInput;
import deadhead.io.Overrides;
import deadhead.model.Point;
import java.nio.file.Path;
import java.util.List;

/**
 * A file that needs answers before it can open.
 *
 * @param given what the user has supplied so far
 * @param problem why the last answers would not do; empty at first
 */
public record ImportRequest(
        Path file, IncompleteInput.Gaps gaps, List<Point> positions, Overrides given, String problem) {}
