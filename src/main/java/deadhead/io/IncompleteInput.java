package deadhead.io;

import deadhead.explain.Notation;
import java.util.ArrayList;
import java.util.List;

/** The file is a sound graph, but lacks something that only the user can supply. */
public final class IncompleteInput extends InputException {
    private static final long serialVersionUID = 1;

    private final transient Gaps gaps;

    IncompleteInput(String file, Gaps gaps) {
        super(file, gaps.describe());
        this.gaps = gaps;
    }

    public Gaps gaps() {
        return gaps;
    }

    /**
     * What to ask for.
     *
     * @param preview the graph, with stand-ins for what is missing
     * @param costChoices the columns that could be the cost; empty when the file says which
     * @param demandChoices likewise for the demand, which may also be left to equal the cost
     */
    public record Gaps(
            Loaded preview, boolean capacity, boolean depot, List<String> costChoices, List<String> demandChoices) {
        private String describe() {
            List<String> missing = new ArrayList<>();
            List<String> options = new ArrayList<>();
            if (capacity) {
                missing.add("no capacity");
                options.add("--capacity");
            }
            if (depot) {
                missing.add("no depot");
                options.add("--depot");
            }
            if (!costChoices.isEmpty()) {
                missing.add("no column called cost (it could be "
                        + String.join(
                                " or ",
                                costChoices.stream()
                                        .limit(6)
                                        .map(TextLine::quoted)
                                        .toList()) + ")");
                options.add("--cost-column");
            }
            return "the file gives %s; supply %s with %s"
                    .formatted(Notation.list(missing), missing.size() == 1 ? "one" : "them", Notation.list(options));
        }
    }
}
