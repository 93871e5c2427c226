package deadhead.explain;

import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.trace.Event;
import deadhead.trace.Event.Branched;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Event.NodeStarted;
import deadhead.trace.Event.Priced;
import deadhead.trace.Event.Relaxed;
import deadhead.trace.Outcome;
import deadhead.trace.Settings;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.relaxation.SeparationMip;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import java.util.List;
import java.util.Optional;

/**
 * Why an LP got no further cut: what separation searched, and whether that proves that there is none.
 *
 * @param lp the last solution of that LP
 * @param skipped whether the bound pruned the node before separation began
 * @param mayHaveStopped whether the rounds of cuts may have tailed off, so that this solution was not looked at
 */
public record LastSeparation(
        Instance instance, Settings.Cuts settings, Relaxed lp, boolean skipped, boolean mayHaveStopped) {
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
                .filter(solved -> solved.outcome() != Outcome.INFEASIBLE)
                .flatMap(solved -> node.latest(Relaxed.class)
                        .map(lp ->
                                of(state, lp, solved.outcome() == Outcome.PRUNED && wasPrunedInTime(state, node, lp))));
    }

    /** Of the root's one-index LP, once the log shows that it has ended. */
    public static Optional<LastSeparation> ofOneIndexLp(SearchState state, NodeState node) {
        List<Relaxed> lps = node.all(Relaxed.class);
        boolean ended = node.latest(Priced.class).isPresent() || lps.stream().anyMatch(lp -> !lp.oneIndex());
        return lps.stream()
                .filter(lp -> ended && lp.oneIndex())
                .reduce((earlier, later) -> later)
                .map(lp -> of(state, lp, prunes(state, lp.bound(), state.cutoffBefore(lp))));
    }

    /** The same, while the master's first solution is the last thing to have happened. */
    public static Optional<LastSeparation> justBeforeTheMaster(SearchState state, NodeState node) {
        boolean first = node.lastEvent().orElse(null) instanceof Relaxed
                && node.all(Relaxed.class).stream().filter(lp -> !lp.oneIndex()).count() == 1;
        return first ? ofOneIndexLp(state, node) : Optional.empty();
    }

    public Certainty certainty(Family family) {
        if (skipped
                || mayHaveStopped
                || !settings.separated().contains(family)
                || (lp.oneIndex() && !Family.ON_Z.contains(family))) {
            return Certainty.NOT_SEARCHED;
        }
        if (family == Family.CAPACITY && asksTheMip()) {
            return SeparationMip.isExactFor(instance) ? Certainty.PROVEN : Certainty.NEARLY;
        }
        return family == Family.ODD ? Certainty.PROVEN : Certainty.HEURISTIC;
    }

    public boolean asksTheMip() {
        return switch (settings.exactSeparation()) {
            case EVERY_NODE -> true;
            case ROOT -> lp.node() == Event.ROOT;
            case NEVER -> false;
        };
    }

    /** One short sentence. */
    public String verdict() {
        if (skipped) {
            return "With that bound, no further cut was sought.";
        }
        if (mayHaveStopped) {
            return "Cutting stops once a round gains little, so violated cuts may be left.";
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

    private static LastSeparation of(SearchState state, Relaxed lp, boolean skipped) {
        long masters = state.node(lp.node()).all(Relaxed.class).stream()
                .filter(each -> !each.oneIndex())
                .count();
        boolean mayHaveStopped =
                state.settings().shortcuts() && !state.instance().isSmall() && !lp.oneIndex() && masters > 1;
        return new LastSeparation(state.instance(), state.settings().cuts(), lp, skipped, mayHaveStopped);
    }

    /** Two children that are solved side by side both go by the cutoff from when the left one began. */
    private static boolean wasPrunedInTime(SearchState state, NodeState node, Relaxed lp) {
        if (!state.settings().shortcuts() || node.id() == Event.ROOT) {
            return true;
        }
        int left =
                state.node(node.parent()).latest(Branched.class).orElseThrow().left();
        return prunes(state, lp.bound(), state.cutoffBefore(new NodeStarted(left)));
    }

    private static boolean prunes(SearchState state, double bound, double cutoff) {
        if (!state.settings().search().roundBounds()) {
            return Math.ceil(bound) >= cutoff && bound >= cutoff - 10 * EdgeValues.TOLERANCE;
        }
        long step = state.instance().costDivisor();
        return Math.ceil(bound / step) * step >= cutoff;
    }
}
