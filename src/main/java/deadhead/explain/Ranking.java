package deadhead.explain;

import deadhead.trace.Event.NodeOpened;
import deadhead.trace.Settings;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Quantity;
import deadhead.trace.state.NodeState;
import java.util.List;

/**
 * The candidates among which a node's branching was chosen: those of the first rule that has any.
 *
 * @param candidates nearest to the target fraction first; empty when a long run did not keep them
 * @param strong whether strong branching is on, or ran anyway to be compared with a learner's choice
 */
public record Ranking(List<Branching> candidates, Settings.Branches settings, boolean strong) {
    public static Ranking at(NodeState node, Settings settings) {
        List<Branching> all =
                node.latest(NodeOpened.class).map(NodeOpened::candidates).orElse(List.of());
        return new Ranking(
                all.stream()
                        .filter(candidate -> candidate.quantity().rule()
                                == all.get(0).quantity().rule())
                        .toList(),
                settings.branches(),
                settings.branches().strong() || !node.trials().isEmpty());
    }

    /** How many are tried, or else 1 for the one that is taken untried. */
    public int places() {
        return Math.min(candidates.size(), strong ? settings.candidates() : 1);
    }

    public double distance(Branching candidate) {
        return candidate.distanceFrom(settings.targetFraction());
    }

    /** The candidates as near to the target as the last that has a place, if some of them have none. */
    public List<Branching> tiedAtTheLine() {
        if (places() == candidates.size() || !tie(candidates.get(places() - 1), candidates.get(places()))) {
            return List.of();
        }
        return candidates.stream()
                .filter(other -> tie(other, candidates.get(places())))
                .toList();
    }

    /** What decides a tie, to follow "ties go by". */
    public String tieBreak() {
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
