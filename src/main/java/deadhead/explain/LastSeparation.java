package deadhead.explain;

import static java.util.Objects.requireNonNull;

import deadhead.model.Instance;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Event.Relaxed;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.relaxation.SeparationEnd;
import deadhead.trace.relaxation.SeparationEnd.Reason;
import deadhead.trace.relaxation.SeparationMip;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Puts into words why an LP got no further cut, and whether that proves that there is none. A run that did not record the
 * reason has none of these.
 *
 * @param lp the last solution of that LP
 */
public record LastSeparation(Instance instance, Relaxed lp, SeparationEnd end) {

    /** How sure we are that a family has no violated cut. */
    public enum Certainty {
        PROVEN,
        /** The MIP found none, but it could not tell all loads apart. */
        NEARLY,
        HEURISTIC,
        NOT_SEARCHED
    }

    /** Of a solved node. An infeasible one has no solution to separate. */
    public static Optional<LastSeparation> ofSolved(SearchState state, NodeState node) {
        return node.latest(NodeSolved.class)
                .map(NodeSolved::separationEnd)
                .flatMap(end -> node.latest(Relaxed.class).map(lp -> new LastSeparation(state.instance(), lp, end)));
    }

    /** Of the root's one-index LP, once the first master has been solved. */
    public static Optional<LastSeparation> ofOneIndexLp(SearchState state, NodeState node) {
        List<Relaxed> lps = node.all(Relaxed.class);
        return IntStream.range(1, lps.size())
                .filter(i -> lps.get(i).oneIndexEnd() != null)
                .mapToObj(i -> new LastSeparation(
                        state.instance(),
                        lps.get(i - 1),
                        requireNonNull(lps.get(i).oneIndexEnd())))
                .findFirst();
    }

    /** The same, while that master's solution is the last thing to have happened. */
    public static Optional<LastSeparation> justBeforeTheMaster(SearchState state, NodeState node) {
        return node.lastEvent(Relaxed.class).map(Relaxed::oneIndexEnd).flatMap(end -> ofOneIndexLp(state, node));
    }

    public Certainty certainty(Family family) {
        if (!end.searched().contains(family)) {
            return Certainty.NOT_SEARCHED;
        }
        if (family == Family.CAPACITY && end.byMip()) {
            return SeparationMip.isExactFor(instance) ? Certainty.PROVEN : Certainty.NEARLY;
        }
        return family == Family.ODD ? Certainty.PROVEN : Certainty.HEURISTIC;
    }

    /** One short sentence. */
    public String verdict() {
        if (end.reason() == Reason.PRUNED) {
            return "With that bound, no further cut was sought.";
        }
        if (end.reason() == Reason.TAILING_OFF) {
            return "The rounds of cuts have tailed off, so violated cuts may be left.";
        }
        boolean odd = certainty(Family.ODD) == Certainty.PROVEN;
        String proven = "It is proven that no violated odd cut is left";
        return switch (certainty(Family.CAPACITY)) {
            case PROVEN -> "It is proven that no violated %scapacity cut is left.".formatted(odd ? "odd or " : "");
            case NEARLY -> (odd ? proven + "; no" : "No") + " capacity cut was found, but Q is too large for a proof.";
            case HEURISTIC -> (odd ? proven + "; capacity" : "Capacity") + " cuts were only sought by heuristics.";
            case NOT_SEARCHED -> odd ? proven + "; capacity cuts are off." : "Separation is off, so cuts may be left.";
        };
    }
}
