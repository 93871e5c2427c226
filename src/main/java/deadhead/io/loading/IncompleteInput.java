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

    public Preview preview() {
        return preview;
    }

    /** The graph in its likeliest reading. Where it lacks them, its capacity is 0 and its depot the first vertex. */
    public record Preview(Loaded loaded, boolean lacksCapacity) {}

    /** Something missing, as in "no depot", and the options that supply it. */
    record Gap(String what, List<String> options) {}
}
