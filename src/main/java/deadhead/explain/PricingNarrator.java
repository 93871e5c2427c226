package deadhead.explain;

import static java.util.Objects.requireNonNull;

import deadhead.model.Edge;
import deadhead.trace.Event;
import deadhead.trace.Event.Priced;
import deadhead.trace.Event.Relaxed;
import deadhead.trace.Reply;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.Iteration;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Explains an iteration of column generation: first its duals, and then what pricing answers. */
public final class PricingNarrator {
    private final SearchState state;
    private final NodeState node;
    private final Notation say;

    public PricingNarrator(SearchState state, NodeState node) {
        this.state = state;
        this.node = node;
        say = new Notation(state.instance());
    }

    /** The question that the master puts to pricing, with no word of the answer. */
    public Explanation duals(Priced priced) {
        Iteration detail = requireNonNull(priced.detail());
        String notes = (stalls(priced)
                        ? "It stalls: a new route helps only once others fit with it to serve each edge exactly once, if they ever do. Until then just the duals move. "
                        : "")
                + negativeReward(detail.duals());
        String meaning = notes.isEmpty()
                ? "Its duals are a reward π for serving each edge, and a price w for deadheading it. "
                : "";
        return new Explanation(
                title() + ": the duals",
                value(priced) + meaning + notes + stabilised(detail) + "Does any route earn more than it pays?",
                ReducedCostSum.RULE);
    }

    public Explanation priced(Priced priced) {
        Reply reply = priced.reply();
        if (reply != null && !priced.byHand()) {
            Explanation answer = new ReplyWords(say)
                    .explain(
                            reply,
                            priced.detail() == null ? null : priced.detail().master());
            String proof = priced.provesTheMasterOptimal() && reply.remark().isEmpty()
                    ? " Exact pricing proves that no route is negative, so the master is optimal over all routes."
                    : "";
            return new Explanation(answer.title(), answer.text() + proof, answer.arithmetic());
        }
        boolean pooled = priced.detail() != null && priced.detail().isFromThePool();
        if (priced.provesTheMasterOptimal()) {
            return new Explanation(
                    title(),
                    value(priced)
                            + (pooled
                                    ? "No route of the pool has a negative reduced cost, so the master is optimal over the pool."
                                    : "Exact pricing proves that no route has a negative reduced cost, so the master is optimal over all routes."));
        }
        Iteration detail = priced.detail();
        if (priced.added() == 0) {
            String duals = detail == null || detail.loss() == null
                    ? ""
                    : "Under the central duals, which are worth %s less, ".formatted(say.cost(detail.loss()));
            return new Explanation(
                    title(),
                    value(priced)
                            + (duals.isEmpty() ? "Exact" : duals + "exact")
                            + " pricing finds no route with a negative reduced cost. That proves the bound %s."
                                    .formatted(say.cost(requireNonNull(priced.lagrangian()))));
        }
        String how = pooled
                ? "A look through the pool"
                : priced.lagrangian() == null ? "Heuristic pricing" : "Exact pricing";
        String found = how + " adds " + Notation.count(priced.added(), "route");
        if (detail == null || detail.best() == null) {
            return new Explanation(title(), value(priced) + found + ". To save memory, the duals were not kept.");
        }
        String added = detail.advised() == null
                ? found + (detail.stabilised() ? " under " + otherDuals(detail) : "") + "; the map shows "
                        + (priced.added() == 1 ? "it. " : "the best. ")
                : "Pricing's best had reduced cost %s. Your route enters the master in its place. "
                        .formatted(say.cost(detail.duals().reducedCost(detail.advised())));
        if (say.cost(detail.duals().reducedCost(detail.best())).equals("0")) {
            added += "Its reduced cost is negative only past the decimals shown. ";
        }
        String repeats = new NgWords(state, node).repeats(detail.best());
        return new Explanation(
                title() + (detail.advised() == null ? ": the route" : ": your route"),
                repeats.isEmpty() ? value(priced) + added + "It earns more than it pays:" : added + repeats,
                ReducedCostSum.lines(say, detail.best(), detail.duals()));
    }

    /** The name of an iteration's duals, where they are not the master's own. */
    public static String otherDuals(Iteration iteration) {
        return iteration.hasCentralDuals() ? "central duals" : "smoothed duals";
    }

    private String stabilised(Iteration iteration) {
        if (iteration.loss() != null) {
            return "Pricing sees central duals, which are worth %s less but swing less. "
                    .formatted(say.cost(iteration.loss()));
        }
        return iteration.stabilised() ? "Pricing sees a running average of the duals. " : "";
    }

    private String title() {
        return "Column generation, iteration " + node.all(Priced.class).size();
    }

    private String value(Priced priced) {
        if (priced.artificial()) {
            return "The restricted master lacks routes that fit this node, and pays a penalty for what it leaves uncovered. ";
        }
        String fall = stalls(priced)
                ? ", as before"
                : before().map(before -> ", down from " + say.cost(before.value()))
                        .orElse("");
        String start = node.id() == Event.ROOT && node.all(Priced.class).size() == 1
                ? " starts with " + Notation.list(firstContents()) + ", and"
                : "";
        return "The restricted master%s costs %s%s. ".formatted(start, say.cost(priced.value()), fall);
    }

    private List<String> firstContents() {
        List<String> contents = new ArrayList<>(List.of("a round trip for each edge"));
        if (Double.isFinite(state.bounds().best())) {
            contents.add(0, "the best routes");
        }
        node.latest(Relaxed.class)
                .filter(lp -> lp.oneIndex() && !node.cutsAdded().isEmpty())
                .ifPresent(lp -> contents.add("the cuts that held the one-index LP at " + say.cost(lp.bound())));
        return contents;
    }

    private boolean stalls(Priced priced) {
        return !priced.artificial()
                && before().filter(before -> say.cost(before.value()).equals(say.cost(priced.value())))
                        .isPresent();
    }

    /** The iteration right before this one, if its value can be compared. */
    private Optional<Priced> before() {
        List<Event> history = node.history();
        return history.size() > 1 && history.get(history.size() - 2) instanceof Priced before && !before.artificial()
                ? Optional.of(before)
                : Optional.empty();
    }

    private String negativeReward(Duals duals) {
        return state.instance().requiredEdges().stream()
                .map(Edge::id)
                .min(Comparator.comparingDouble(duals.reward()::get))
                .filter(edge -> say.cost(duals.reward().get(edge)).startsWith("−"))
                .map(edge ->
                        "π(%s) = %s is negative: its row says exactly once, not at least once, so the master can charge for an edge that its routes would serve too often. "
                                .formatted(
                                        say.edge(edge), say.cost(duals.reward().get(edge))))
                .orElse("");
    }
}
