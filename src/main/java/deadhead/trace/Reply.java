package deadhead.trace;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a supplied part answered to one call, and what became of it.
 *
 * @param proposed how many things it proposed, of which {@code refused} were wrong
 * @param verdicts on all that were taken, the best first, and then on the first few of the others
 * @param missed what the solver's own part found when none was taken, or the right answer of a check
 * @param failure why the part is not asked again, as a sentence; otherwise empty
 * @param remark why a check of the lab stopped here; otherwise empty
 */
public record Reply(
        Part part,
        int proposed,
        int refused,
        List<Verdict> verdicts,
        @Nullable Verdict missed,
        String printed,
        String failure,
        String remark) {
    private static final int MOST_LEFT_OUT = 9;

    public static Reply of(Part part, List<Verdict> all, String printed, String failure) {
        List<Verdict> kept = Arrays.stream(Fate.values())
                .flatMap(fate -> with(fate, all).limit(fate == Fate.TAKEN ? all.size() : MOST_LEFT_OUT))
                .toList();
        return new Reply(part, all.size(), (int) with(Fate.REFUSED, all).count(), kept, null, printed, failure, "");
    }

    /** A pricer's reply is a part of its iteration. The others are steps of their own. */
    public static Optional<Reply> in(Event event) {
        return switch (event.type()) {
            case PRICED -> Optional.ofNullable(((Event.Priced) event).reply());
            case REPLIED -> Optional.of(((Event.Replied) event).reply());
            default -> Optional.empty();
        };
    }

    public List<Verdict> those(Fate fate) {
        return with(fate, verdicts).toList();
    }

    public boolean isTaken() {
        return !those(Fate.TAKEN).isEmpty();
    }

    public Reply missing(@Nullable Verdict found) {
        return remarking(remark, found);
    }

    public Reply remarking(String sentence, @Nullable Verdict right) {
        return new Reply(part, proposed, refused, verdicts, right, printed, failure, sentence);
    }

    private static Stream<Verdict> with(Fate fate, List<Verdict> verdicts) {
        return verdicts.stream().filter(verdict -> verdict.fate == fate);
    }

    /** The five that can be supplied, and an exercise that only a check calls. */
    public enum Part {
        PRICER,
        SEPARATOR,
        BRANCHING_RULE,
        NODE_SELECTION,
        HEURISTIC,
        REDUCED_COST
    }

    /** What became of a proposal. */
    public enum Fate {
        TAKEN,
        REFUSED,
        /** Nothing is wrong with it, but others were better. */
        NOT_NEEDED
    }

    /**
     * One proposal.
     *
     * @param choice null if it is nothing of this instance
     * @param value the reduced cost of a route, the violation of a cut, the value of a candidate, the bound of a node, or the cost of routes
     * @param reason why it was not taken, as a sentence
     */
    public record Verdict(@Nullable Choice choice, double value, Fate fate, String reason) {
        public static Verdict taken(Choice choice, double value) {
            return new Verdict(choice, value, Fate.TAKEN, "");
        }

        public static Verdict malformed(String reason) {
            return new Verdict(null, 0, Fate.REFUSED, reason);
        }

        public Verdict refused(String why) {
            return new Verdict(choice, value, Fate.REFUSED, why);
        }

        public Verdict notNeeded(String why) {
            return new Verdict(choice, value, Fate.NOT_NEEDED, why);
        }
    }
}
