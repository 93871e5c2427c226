package deadhead.walkthrough.pricing;

import static java.util.Objects.requireNonNull;

import deadhead.explain.PricingNarrator;
import deadhead.trace.Event.Priced;
import deadhead.trace.Event.TransitionsDropped;
import deadhead.trace.relaxation.Iteration;
import deadhead.trace.state.Neighbourhoods;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import deadhead.walkthrough.frames.Slide;
import deadhead.walkthrough.frames.Walkthrough;
import deadhead.walkthrough.frames.Walkthrough.Opening;
import deadhead.walkthrough.frames.Walkthrough.Part;
import deadhead.walkthrough.supplied.ReplySlides;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** How an iteration of column generation found its routes. */
public final class PricingWalkthroughs {
    // The names of the sections. Between FIRST_LABEL and WINNING_PATH, each fate that occurs has one.
    static final String DUALS = "The duals";
    static final String ROUTE = "The route";
    static final String FIRST_LABEL = "The first label";
    static final String SPOILED = "Dominance spoiled by a cut";
    static final String WINNING_PATH = "The winning path";
    static final String HEURISTIC = "Heuristic pricing";
    static final String WHY_NG = "Why ng-routes";
    static final String NO_CHEAPER_ROUTE = "No cheaper route";
    static final String ONE_BY_ONE = "One by one";

    private PricingWalkthroughs() {}

    /** Empty unless the node has just been priced, and the log has kept the duals. */
    public static Optional<Walkthrough> of(SearchState state, NodeState node) {
        return justPriced(node).map(priced -> {
            Supplier<List<Part>> replied = () -> priced.reply() == null || priced.byHand()
                    ? List.of()
                    : new ReplySlides(state, node, priced.reply()).parts();
            return new Walkthrough(
                    "Pricing",
                    Opening.IN_TWO_STEPS,
                    () -> steps(state, node, priced, replied.get()),
                    () -> labelling(state, node, priced));
        });
    }

    /** The frames of a supplied pricer's reply take the place of the route's. */
    private static List<Part> steps(SearchState state, NodeState node, Priced priced, List<Part> replied) {
        PricingNarrator narrator = new PricingNarrator(state, node);
        Iteration iteration = requireNonNull(priced.detail());
        Part duals = new Part(
                DUALS,
                new Slide(
                        "",
                        new DualsFigure(state.instance(), iteration.duals(), null),
                        narrator.duals(priced),
                        plain -> plain.withRoutes(plain.caption(), List.of(), List.of())));
        Part route = new Part(
                ROUTE,
                new Slide(
                        "",
                        new DualsFigure(state.instance(), iteration.duals(), iteration.best()),
                        narrator.priced(priced)));
        return Stream.concat(Stream.of(duals), replied.isEmpty() ? Stream.of(route) : replied.stream())
                .toList();
    }

    private static List<Part> labelling(SearchState state, NodeState node, Priced priced) {
        boolean dropped = state.eventsDownTo(node).stream().anyMatch(TransitionsDropped.class::isInstance);
        return graph(state, node)
                .map(graph -> new LabellingSlides(graph, priced, dropped).parts())
                .orElse(List.of());
    }

    /** The least reduced cost of any ng-route under the duals just priced, if a plain labelling can go through them all. */
    public static Optional<Double> leastReducedCost(SearchState state, NodeState node) {
        return graph(state, node)
                .map(graph -> new ForwardLabelling(graph).counts())
                .filter(LabelCounts::complete)
                .map(LabelCounts::least);
    }

    static Optional<Priced> justPriced(NodeState node) {
        return node.lastEvent(Priced.class).filter(priced -> priced.detail() != null);
    }

    static Optional<PricingGraph> graph(SearchState state, NodeState node) {
        return justPriced(node)
                .map(Priced::detail)
                .filter(iteration -> !iteration.isFromThePool())
                .flatMap(iteration -> Neighbourhoods.at(state, node)
                        .map(sets -> new PricingGraph(state.instance(), iteration.duals(), sets)));
    }
}
