package deadhead.explain;

import deadhead.trace.Event;
import deadhead.trace.Event.Priced;
import deadhead.trace.relaxation.Iteration;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import java.util.List;

/** Explains an iteration of column generation. */
final class PricingNarrator {
    private final SearchState state;
    private final NodeState node;
    private final Notation say;

    PricingNarrator(SearchState state, NodeState node) {
        this.state = state;
        this.node = node;
        say = new Notation(state.instance());
    }

    Explanation priced(Priced priced) {
        List<Priced> rounds = node.all(Priced.class);
        String title = "Column generation, iteration " + rounds.size();
        String value = priced.artificial()
                ? "The restricted master lacks routes that fit this node, and pays a penalty for what it leaves uncovered. "
                : "The restricted master costs %s%s. ".formatted(say.cost(priced.value()), fall(priced));
        if (priced.added() == 0) {
            return new Explanation(
                    title,
                    value
                            + "Exact pricing proves that no route has a negative reduced cost, so the master is optimal over all routes.");
        }
        Iteration detail = priced.detail();
        String found = "%s pricing adds %s"
                .formatted(
                        priced.lagrangian() == null ? "Heuristic" : "Exact", Notation.count(priced.added(), "route"));
        if (detail == null || detail.best() == null) {
            return new Explanation(title, value + found + ".");
        }
        return new Explanation(
                title,
                value
                        + found
                        + "; the map shows the best. It pays the price w to deadhead and earns the reward π to serve%s, and earns more than it pays:"
                                .formatted(detail.smoothed() ? " (smoothed duals)" : ""),
                new SelectionNarrator(state, node).reducedCost(detail.best(), detail.duals()));
    }

    private String fall(Priced priced) {
        List<Event> history = node.history();
        if (history.size() > 1 && history.get(history.size() - 2) instanceof Priced before && !before.artificial()) {
            return say.cost(before.value()).equals(say.cost(priced.value()))
                    ? ", as before"
                    : ", down from " + say.cost(before.value());
        }
        return "";
    }
}
