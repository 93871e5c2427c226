package deadhead.io.loading;

import deadhead.explain.Notation;
import deadhead.io.text.InputException;
import java.util.List;

/** The file is a sound graph, but lacks something that only the user can supply. */
public final class IncompleteInput extends InputException {
    private static final long serialVersionUID = 1;

    private final transient Preview preview;

    IncompleteInput(String file, Preview preview, List<Gap> gaps) {
        super(
                file,
                "the file gives %s; supply %s with %s"
                        .formatted(
                                Notation.list(gaps.stream().map(Gap::what).toList()),
                                gaps.size() == 1 ? "one" : "them",
                                Notation.list(gaps.stream()
                                        .flatMap(gap -> gap.options().stream())
                                        .toList())));
        this.preview = preview;
    }

    /** For a disconnected graph, of which the user may keep the depot's component. */
    IncompleteInput(String file, int line, Preview preview, String cause) {
        super(file, line, cause + "; --reachable-only drops what the depot cannot reach");
        this.preview = preview;
    }

    public Preview preview() {
        return preview;
    }

    /**
     * The whole graph in its likeliest reading, before any {@link Adjustments}. Where it lacks them, its capacity is 0 and
     * its depot the first vertex of its largest component.
     *
     * @param offersPaths whether it is from a map that has both roads and paths
     */
    public record Preview(Loaded loaded, boolean lacksCapacity, boolean offersPaths) {}

    /** Something missing, as in "no depot", and the options that supply it. */
    record Gap(String what, List<String> options) {}
}
