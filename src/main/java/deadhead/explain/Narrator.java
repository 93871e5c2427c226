package deadhead.explain;

import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.trace.Event;
import deadhead.trace.Event.BoundsFixed;
import deadhead.trace.Event.Branched;
import deadhead.trace.Event.CandidateTried;
import deadhead.trace.Event.CutsAdded;
import deadhead.trace.Event.Finished;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Event.NodesPruned;
import deadhead.trace.Event.Priced;
import deadhead.trace.Event.Relaxed;
import deadhead.trace.Event.RoutesFound;
import deadhead.trace.Event.TransitionsDropped;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Fixing;
import deadhead.trace.branching.Trial;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Flaw;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says what just happened in the tree. Every number comes from the events. */
public final class Narrator {
    private final SearchState state;
    private final Instance instance;
    private final Notation say;

    public Narrator(SearchState state) {
        this.state = state;
        instance = state.instance();
        say = new Notation(instance);
    }

    /** The latest event. */
    public Explanation now() {
        return state.last().map(this::explain).orElseGet(this::introduction);
    }

    /** The latest thing that happened to a node. */
    public Explanation about(NodeState node) {
        if (node.history().isEmpty()) {
            return new Explanation(
                    Notation.node(node.id()) + " is not solved yet",
                    "Until it is, the best bound known for it is %s.".formatted(say.cost(node.bound())));
        }
        if (node.status() == NodeState.Status.BRANCHED) {
            Branching branching = node.latest(Branched.class).orElseThrow().branching();
            return new Explanation(
                    "%s: bound %s, branched on %s"
                            .formatted(
                                    Notation.node(node.id()),
                                    say.cost(node.bound()),
                                    say.quantity(branching.quantity())),
                    work(node) + BranchWords.reason(branching, say));
        }
        return explain(node.lastEvent().orElseThrow());
    }

    /** One of the trials that strong branching has made at a node. */
    public Explanation trial(NodeState node, Trial trial) {
        return new NodeNarrator(state, node).tried(trial);
    }

    /** (VI.5) or (VI.6) in numbers. */
    public String fixing(BoundsFixed fixed, Fixing fixing) {
        return NodeNarrator.fixing(say, fixed, fixing);
    }

    private Explanation introduction() {
        return new Explanation(
                instance.name(),
                "Vehicles of capacity %s leave the depot to serve %s with a total demand of %s. Serving them costs %s on any routes, so only the deadheading can be saved: crossing an edge without serving it. Press Step to begin."
                        .formatted(
                                say.load(instance.capacity()),
                                Notation.count(instance.requiredEdges().size(), "required edge"),
                                say.shortLoad(instance.totalDemand()),
                                say.cost((double) instance.serviceCost())),
                List.of());
    }

    private Explanation explain(Event event) {
        Supplier<NodeNarrator> inside = () -> new NodeNarrator(state, state.node(event.node()));
        return switch (event.type()) {
            case ROUTES_FOUND -> new RoutesNarrator(state).found((RoutesFound) event);
            case NODE_STARTED -> inside.get().started();
            case PRICED -> new PricingNarrator(state, state.node(event.node())).priced((Priced) event);
            case RELAXED -> inside.get().relaxed((Relaxed) event);
            case CUTS_ADDED -> inside.get().cutsAdded((CutsAdded) event);
            case MEMORY_GROWN -> NodeNarrator.memoryGrown();
            case TRANSITIONS_DROPPED -> inside.get().dropped((TransitionsDropped) event);
            case ENUMERATED -> new PoolNarrator(state).enumerated((Event.Enumerated) event);
            case POOL_SOLVED -> new PoolNarrator(state).solved((Event.PoolSolved) event);
            case DIVED -> new RoutesNarrator(state).dived((Event.Dived) event);
            case DUAL_ASCENDED -> ascended((Event.DualAscended) event);
            case NODE_SOLVED -> withLearnersPart((NodeSolved) event);
            case NODE_OPENED ->
                new Explanation(
                        "Opening " + Notation.node(event.node()),
                        new BranchNarrator(state).whyOpened(state.node(event.node()))
                                + "It leaves the queue, and we look for something to branch on.");
            case BOUNDS_FIXED -> inside.get().fixed((BoundsFixed) event);
            case CANDIDATE_TRIED -> inside.get().justTried(((CandidateTried) event).trial());
            case BRANCHED -> new BranchNarrator(state).branched((Branched) event);
            case NODES_PRUNED -> pruned((NodesPruned) event);
            case REPLIED ->
                new ReplyWords(say)
                        .explain(
                                ((Event.Replied) event).reply(), state.current().relaxation());
            case FINISHED -> new Ending(state).explain(((Finished) event).result());
        };
    }

    private Explanation ascended(Event.DualAscended ascent) {
        return new Explanation(
                "Lower bound " + say.cost(ascent.bound()),
                "This map is too large for an LP. A dual ascent raises the duals of odd and capacity cuts for as long as no edge is charged more than its cost. By weak duality, any routes deadhead at least %s."
                        .formatted(say.cost(ascent.bound() - instance.serviceCost())));
    }

    private Explanation withLearnersPart(NodeSolved solved) {
        NodeState node = state.node(solved.node());
        String[] own = effectOfOwnCut(node);
        Explanation plain = solved(solved);
        String[] chosen = own.length > 0 || node.id() == Event.ROOT
                ? own
                : new BranchNarrator(state).verdict(state.node(node.parent()));
        List<Event> events = state.events();
        List<String> supplied = ReplyWords.tally(
                events.subList(Math.max(0, events.lastIndexOf(node.history().get(0))), events.lastIndexOf(solved)));
        return new Explanation(
                plain.title(),
                plain.text(),
                Stream.concat(Stream.of(chosen), supplied.stream()).toList());
    }

    private Explanation solved(NodeSolved solved) {
        NodeState node = state.node(solved.node());
        String name = Notation.node(node.id());
        String bound = say.cost(solved.bound());
        String cutoff = say.cost(solved.cutoff());
        String noCut = LastSeparation.ofSolved(state, node)
                .map(end -> end.verdict() + " ")
                .orElse("");
        String worked = work(node) + noCut;
        return switch (solved.outcome()) {
            case OPEN ->
                new Explanation(
                        name + ": lower bound " + bound, worked + whyOpen(solved) + ", so the node joins the queue.");
            case PRUNED ->
                new Explanation(
                        name + " is pruned at " + bound,
                        work(node)
                                + (solved.bound() < solved.cutoff() - EdgeValues.TOLERANCE
                                        ? "The bound %s rounds up to the cutoff %s, because %s. "
                                                .formatted(bound, cutoff, costsAreMultiples())
                                        : "The bound %s reaches the cutoff %s. ".formatted(bound, cutoff))
                                + noCut
                                + whatPruningProves(solved.cutoff()));
            case INFEASIBLE ->
                new Explanation(
                        name + " is infeasible",
                        work(node)
                                + "It is proven that no mix of the routes still allowed here meets the node's constraints, so this branch ends.");
            case INTEGER_ROUTES ->
                new Explanation(
                        name + ": real routes",
                        worked
                                + "Its routes serve each edge exactly once, so they are a solution, and none in this branch costs less than %s. The branch ends, with the cutoff at %s."
                                        .formatted(bound, cutoff));
            case INTEGER_Z ->
                new Explanation(
                        name + ": " + bound + " is only a bound",
                        worked
                                + new Ending(state).flaw(node)
                                + " The branch ends, and the cutoff falls to %s with no routes behind it."
                                        .formatted(cutoff));
        };
    }

    /** What was done to solve the node. */
    private String work(NodeState node) {
        int routes = node.all(Priced.class).stream()
                .filter(priced -> !priced.byHand())
                .mapToInt(Priced::added)
                .sum();
        long ownRoutes = node.all(Priced.class).stream().filter(Priced::byHand).count();
        Map<Boolean, List<CutsAdded>> rounds =
                node.all(CutsAdded.class).stream().collect(Collectors.partitioningBy(CutsAdded::byHand));
        int ownCuts = rounds.getOrDefault(true, List.of()).size();
        List<String> own = Stream.of(Notation.count(ownRoutes, "route"), Notation.count(ownCuts, "cut"))
                .filter(count -> !count.startsWith("0"))
                .toList();
        List<Cut> cuts = rounds.getOrDefault(false, List.of()).stream()
                .flatMap(round -> round.cuts().stream())
                .distinct()
                .toList();
        List<String> families = cuts.stream()
                .collect(Collectors.groupingBy(Cut::family, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(family -> Notation.count(family.getValue(), CutWords.family(family.getKey()) + " cut"))
                .toList();
        String added = "pricing added %s%s and separation added %s. "
                .formatted(
                        routes == 0 ? "no route" : Notation.count(routes, "route"),
                        own.isEmpty() ? "" : ", you added " + Notation.list(own) + ",",
                        cuts.isEmpty() ? "no cut" : Notation.list(families));
        return node.branch()
                        .map(branch -> "With " + say.constraint(branch) + ", " + added)
                        .orElse(Notation.capitalised(added))
                + PoolNarrator.summary(node);
    }

    private String whyOpen(NodeSolved solved) {
        Relaxation relaxation = solved.relaxation();
        if (relaxation == null) {
            return "Its solution is no set of routes yet";
        }
        int fractional = relaxation.z().fractional().size();
        if (fractional > 0) {
            return "The deadheading zₑ is fractional on %s, which no real routes can do"
                    .formatted(Notation.count(fractional, "edge"));
        }
        return Flaw.of(instance, relaxation).orElse(null) instanceof Flaw.OddVertices odd
                ? "Every zₑ is whole, but vertices %s have odd degree"
                        .formatted(Notation.list(say.vertices(odd.vertices())))
                : "Every zₑ is whole, but the routes are still fractional";
    }

    /** What the user's latest cut at this node did to its bound. */
    private String[] effectOfOwnCut(NodeState node) {
        double before = Double.NaN;
        String[] lines = {};
        for (Event event : node.history()) {
            if (event instanceof Relaxed relaxed) {
                before = relaxed.bound();
            } else if (event instanceof CutsAdded added && added.byHand()) {
                lines = new String[] {
                    node.bound() > before + EdgeValues.TOLERANCE
                            ? "Since your cut, the bound has risen from %s to %s."
                                    .formatted(say.cost(before), say.cost(node.bound()))
                            : "Your cut moved z, but the bound stays at %s: the LP had another way at the same cost."
                                    .formatted(say.cost(before))
                };
            }
        }
        return lines;
    }

    private Explanation pruned(NodesPruned pruned) {
        boolean one = pruned.nodes().size() == 1;
        String nodes = pruned.nodes().equals(List.of(Event.ROOT))
                ? "The root"
                : (one ? "Node " : "Nodes ")
                        + Notation.list(pruned.nodes().stream()
                                .sorted()
                                .map(String::valueOf)
                                .toList());
        String lowest = say.cost(pruned.nodes().stream()
                .mapToDouble(id -> state.node(id).bound())
                .min()
                .orElseThrow());
        String cutoff = say.cost(pruned.cutoff());
        String bound = (one ? "Its bound is " : "The lowest of their bounds is ") + lowest;
        return new Explanation(
                nodes + (one ? " is pruned" : " are pruned"),
                pruned.byStoppingRule()
                        ? "%s, which rounds up to the cutoff %s, because %s. This is the stopping rule. %s"
                                .formatted(bound, cutoff, costsAreMultiples(), whatPruningProves(pruned.cutoff()))
                        : "The cutoff has fallen to %s. %s, so there is no need to branch. %s"
                                .formatted(cutoff, bound, whatPruningProves(pruned.cutoff())));
    }

    /** Pruning at a cutoff with no routes behind it can drop the best routes of all. */
    private String whatPruningProves(double cutoff) {
        return cutoff < state.bounds().best()
                ? "The cutoff is only a bound: no routes here cost less than %s, but the optimal ones may still be among them."
                        .formatted(say.cost(cutoff))
                : "No routes here are cheaper than the best ones known.";
    }

    private String costsAreMultiples() {
        long step = state.settings().search().roundBounds() ? instance.costDivisor() : 1;
        return say.cost((double) step).equals("1")
                ? "costs are whole numbers"
                : "every cost%s is a multiple of %s"
                        .formatted(
                                instance.usableEdges().size() < instance.edges().size() ? " but a closed road's" : "",
                                say.cost((double) step));
    }
}
