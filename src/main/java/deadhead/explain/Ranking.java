package deadhead.explain;

import deadhead.trace.Event.NodeOpened;
import deadhead.trace.Settings;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Quantity;
import deadhead.trace.branching.Shortlist;
import deadhead.trace.branching.Shortlist.Reason;
import deadhead.trace.state.NodeState;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The candidates among which a node's branching was chosen, and why some of them made the shortlist.
 *
 * @param candidates those of the first rule that has any, nearest to the target fraction first; empty if the run did not keep them
 * @param shortlist null if the run did not record it
 */
public record Ranking(List<Branching> candidates, @Nullable Shortlist shortlist, Settings.Branches settings) {

    public static Ranking at(NodeState node, Settings settings) {
        Optional<NodeOpened> opened = node.latest(NodeOpened.class);
        return new Ranking(
                Branching.ofTheFirstRule(opened.map(NodeOpened::candidates).orElse(List.of())),
                opened.map(NodeOpened::shortlist).orElse(null),
                settings.branches());
    }

    public List<Branching> shortlisted() {
        return shortlist == null ? List.of() : shortlist.candidates();
    }

    public boolean goesBy(Reason reason) {
        return shortlist != null && shortlist.goesBy(reason);
    }

    public boolean isSupplied() {
        return goesBy(Reason.SUPPLIED);
    }

    /** Whether earlier trials had a say, which they need only when there are too few places for all. */
    public boolean goesByPseudoCosts() {
        return (goesBy(Reason.PSEUDO_COST) || goesBy(Reason.UNTRIED))
                && shortlisted().size() < candidates.size();
    }

    public double distance(Branching candidate) {
        return candidate.distanceFrom(settings.targetFraction());
    }

    /** The rule that made the shortlist, in a sentence or two. */
    public String why() {
        int places = shortlisted().size();
        if (shortlist == null) {
            return candidates.isEmpty()
                    ? "To save memory, the other candidates were not kept."
                    : "This run did not record how its candidates were shortlisted.";
        }
        if (candidates.size() == 1) {
            return "There is only one candidate, so the solver has no choice.";
        }
        if (isSupplied()) {
            return "Your branching rule gets all %d candidates, and probes those that it wants.".formatted(places);
        }
        if (goesBy(Reason.ESTIMATED_GAIN)) {
            return "The %d candidates of largest estimated gain are tried. That is the move to the nearer branch, times the cost of the cheapest edge counted, divided by √(edges counted)."
                    .formatted(places);
        }
        if (goesByPseudoCosts()) {
            return "Up to half the places go by gain: the pseudo-cost from earlier trials, times 1 less the distance. Then come new candidates near the target, and then the nearest. Ties go by %s."
                    .formatted(tieBreak());
        }
        return places == candidates.size() ? "All %d candidates are tried.".formatted(places) : whyByFraction(places);
    }

    /** The ones that were tried, to follow "the largest σ of". */
    String among(int tried) {
        if (tried == candidates.size()) {
            return "all %d candidates".formatted(tried);
        }
        if (goesBy(Reason.ESTIMATED_GAIN)) {
            return "the %d candidates of largest estimated gain".formatted(tried);
        }
        if (goesByPseudoCosts()) {
            return "%d candidates, shortlisted by their fractions and by their pseudo-costs".formatted(tried);
        }
        return shortlist == null
                ? Notation.count(tried, "candidate")
                : "the %d candidates whose fractions are nearest to %s%s"
                        .formatted(tried, settings.targetFraction(), ties());
    }

    /** Empty unless a tie decided the last place. */
    String ties() {
        return tiedAtTheLine().isEmpty() ? "" : "; ties go by " + tieBreak();
    }

    private String whyByFraction(int places) {
        String target = Notation.number(settings.targetFraction());
        String rule = places == 1
                ? "The solver takes the candidate whose fraction is nearest to %s.".formatted(target)
                : "The %d candidates whose fractions are nearest to %s are tried.".formatted(places, target);
        List<Branching> tied = tiedAtTheLine();
        if (tied.isEmpty()) {
            return rule;
        }
        return rule
                + " At the distance %s, %d tie for %s, and ties go by %s."
                        .formatted(
                                Notation.number(distance(tied.get(0))),
                                tied.size(),
                                Notation.count(places - candidates.indexOf(tied.get(0)), "place"),
                                tieBreak());
    }

    /** The candidates as near to the target as the last that has a place, if some of them have none. */
    private List<Branching> tiedAtTheLine() {
        int places = shortlisted().size();
        if (places == 0 || places == candidates.size() || !tie(candidates.get(places - 1), candidates.get(places))) {
            return List.of();
        }
        return candidates.stream()
                .filter(other -> tie(other, candidates.get(places)))
                .toList();
    }

    private String tieBreak() {
        return switch (candidates.get(0).quantity().rule()) {
            case DEGREE ->
                candidates.stream().anyMatch(candidate -> candidate.quantity() instanceof Quantity.SetDegree)
                        ? "the vertices' order in the file, with sets last"
                        : "the vertices' order in the file";
            case CUTSET -> "the fewest edges across, then the order found";
            case EDGE -> "the edges' order in the file";
            case SUCCESSION -> "their order on the routes";
        };
    }

    private boolean tie(Branching one, Branching other) {
        return Math.round(1e6 * distance(one)) == Math.round(1e6 * distance(other));
    }
}
