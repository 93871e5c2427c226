package deadhead.walkthrough.pricing;

import deadhead.explain.Explanation;
import deadhead.explain.Notation;
import deadhead.explain.ReducedCostSum;
import deadhead.figure.map.MapScene;
import deadhead.figure.map.MapScene.Emphasis;
import deadhead.model.Edge;
import deadhead.model.EdgeValues;
import deadhead.model.Route;
import deadhead.model.Step;
import deadhead.solver.common.Precision;
import deadhead.trace.Event.Priced;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The route that the learner is clicking together, grown by the rules of the labelling. Its last service may be refused. */
public final class OwnRoute {
    private final PricingGraph graph;
    private final Priced priced;
    private final List<Step> clicked;

    /** The services clicked, without a refused one. */
    private final List<Step> served;

    private final Label label;
    private final Optional<Fate> refusal;

    private OwnRoute(PricingGraph graph, Priced priced, List<Step> clicked) {
        this.graph = graph;
        this.priced = priced;
        this.clicked = List.copyOf(clicked);
        List<Step> before = this.clicked.subList(0, Math.max(0, clicked.size() - 1));
        refusal = clicked.isEmpty() ? Optional.empty() : graph.refusal(graph.follow(before), lastClicked());
        served = refusal.isPresent() ? before : this.clicked;
        label = graph.follow(served);
    }

    /** Empty unless the node has just been priced, and its duals and ng-sets are known. */
    public static Optional<OwnRoute> of(SearchState state, NodeState node, List<Step> clicked) {
        return PricingWalkthroughs.justPriced(node)
                .flatMap(priced ->
                        PricingWalkthroughs.graph(state, node).map(graph -> new OwnRoute(graph, priced, clicked)));
    }

    /** The services after a click on a required edge: it is served next, from its nearer end. The last one turns round. */
    public List<Step> clicking(Edge edge) {
        List<Step> next = new ArrayList<>(served);
        if (!served.isEmpty() && served.get(served.size() - 1).edge() == edge.id()) {
            next.add(next.remove(next.size() - 1).reversed());
            return next;
        }
        int forward = graph.services.indexOf(Step.serving(edge.id(), edge.u(), edge.v()));
        boolean nearer = graph.deadheading(label.service(), forward) <= graph.deadheading(label.service(), forward + 1);
        next.add(graph.services.get(nearer ? forward : forward + 1));
        return next;
    }

    /** The route, if it may enter the master. */
    public Optional<Route> column() {
        return route().filter(route -> isNegative() && priced.added() > 0);
    }

    public MapScene scene(MapScene plain) {
        List<Emphasis> marks = new ArrayList<>();
        if (!served.isEmpty()) {
            marks.add(Emphasis.remembered(
                    "memory", label.memory().stream().boxed().toList()));
        }
        refusal.ifPresent(fate -> marks.add(
                Emphasis.alerting("refused", List.of(graph.edge(lastClicked()).id()))));
        return plain.withRoutes(
                plain.caption(),
                served.isEmpty() ? List.of() : List.of(route().orElseGet(() -> graph.walk(label))),
                marks);
    }

    public Explanation explanation() {
        Notation say = new Notation(graph.instance);
        String refused = refusal.map(
                        fate -> "Refused. " + new LabelWords(graph).refusal(fate, label, lastClicked()) + " ")
                .orElse("");
        if (served.isEmpty()) {
            return new Explanation(
                    "Find a route of negative reduced cost",
                    refused
                            + "Click required edges in the order of service. The route deadheads between them, and home, by the cheapest way under w. Look for large rewards π that fit in one vehicle.",
                    ReducedCostSum.RULE);
        }
        String title = "Load %s of %s".formatted(say.load(label.load()), say.load(graph.instance.capacity()));
        return route().map(route -> new Explanation(
                        title + ", reduced cost " + say.cost(graph.closed(label)),
                        refused + "Your route serves " + say.services(route) + ". " + verdict(),
                        ReducedCostSum.lines(say, route, graph.duals)))
                .orElseGet(() -> new Explanation(
                        title, refused + "From here every way home crosses an edge where w = ∞. Serve another edge."));
    }

    private String verdict() {
        if (!isNegative()) {
            return "It does not earn more than it pays, so the master has no use for it.";
        }
        return priced.added() > 0
                ? "It earns more than it pays, so it can be added."
                : "It is negative, but it makes a dropped transition, so no solution under the cutoff can use it.";
    }

    private boolean isNegative() {
        return graph.closed(label) < -Math.max(EdgeValues.TOLERANCE, new Precision(graph.instance, false).tolerance());
    }

    private Optional<Route> route() {
        return served.isEmpty() || Double.isInfinite(graph.closed(label))
                ? Optional.empty()
                : Optional.of(graph.route(label));
    }

    private int lastClicked() {
        return graph.services.indexOf(clicked.get(clicked.size() - 1));
    }
}
