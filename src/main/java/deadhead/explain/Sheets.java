package deadhead.explain;

import deadhead.explain.Sheet.Entry;
import deadhead.explain.Sheet.Line;
import deadhead.model.Boundary;
import deadhead.model.Edge;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.trace.Event;
import deadhead.trace.Event.BoundsFixed;
import deadhead.trace.Event.Branched;
import deadhead.trace.Settings;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Trial;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.Inequality;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The tables of one node. */
public final class Sheets {
    private final SearchState state;
    private final NodeState node;
    private final Instance instance;
    private final Notation say;
    private final @Nullable Relaxation relaxation;

    public Sheets(SearchState state, NodeState node) {
        this.state = state;
        this.node = node;
        instance = state.instance();
        say = new Notation(instance);
        relaxation = node.relaxation();
    }

    /** Fractional zₑ first, then the other deadheaded edges. While a node is being branched, those that fixing bounded lead. */
    public Sheet edges() {
        int count = instance.edges().size();
        EdgeValues lower = node.restrictions().lower(count);
        EdgeValues upper = node.restrictions().upper(count);
        Duals duals = relaxation == null ? null : relaxation.duals();
        IntToDoubleFunction z = edge -> relaxation == null ? 0 : relaxation.z().get(edge);
        Map<Integer, Double> fixed = new HashMap<>();
        node.latest(BoundsFixed.class).stream()
                .flatMap(event -> event.fixings().stream())
                .forEach(fixing -> fixed.put(fixing.edge(), fixing.reducedCost()));
        boolean justFixed =
                state.last().filter(event -> event.node() == node.id()).isPresent();
        // A long run may have dropped fixing's duals, and then only the reduced costs of the bounded edges are known.
        boolean dropped = node.latest(BoundsFixed.class)
                .filter(event -> event.relaxation() == null)
                .isPresent();
        List<Line> lines = new ArrayList<>();
        for (Edge edge : instance.edges().stream()
                .sorted(Comparator.<Edge, Boolean>comparing(edge -> !(justFixed && fixed.containsKey(edge.id())))
                        .thenComparingInt(edge -> EdgeValues.isFractional(z.applyAsDouble(edge.id()))
                                ? 0
                                : z.applyAsDouble(edge.id()) > 0.5 ? 1 : 2))
                .toList()) {
            int id = edge.id();
            double surplus = relaxation == null || duals == null ? 0 : z.applyAsDouble(id) - relaxation.driven(id);
            lines.add(new Line(
                    new Selection.OfEdge(id),
                    EdgeValues.isFractional(z.applyAsDouble(id)),
                    Entry.naming(say, names -> names.street(id)),
                    Entry.cost(say, (double) edge.cost()),
                    edge.required() ? Entry.load(say, edge.demand()) : Entry.BLANK,
                    relaxation == null ? Entry.BLANK : Entry.of(z.applyAsDouble(id)),
                    surplus > 10 * EdgeValues.TOLERANCE ? Entry.of(surplus) : Entry.BLANK,
                    Entry.of(range(lower.get(id), upper.get(id))),
                    fixed.containsKey(id)
                            ? Entry.cost(say, fixed.get(id))
                            : duals == null || dropped
                                    ? Entry.BLANK
                                    : Entry.cost(say, duals.reducedCost().get(id)),
                    duals == null || !edge.required()
                            ? Entry.BLANK
                            : Entry.cost(say, duals.reward().get(id)),
                    duals == null ? Entry.BLANK : Entry.cost(say, duals.price().get(id))));
        }
        Sheet sheet = new Sheet(
                Sheet.headings(
                        "Edge",
                        "The edge, by its two ends.",
                        "Cost",
                        "Paid each time the edge is crossed.",
                        "Demand",
                        "Blank when the edge needs no service.",
                        "zₑ",
                        "How often the edge is deadheaded: crossed without being served.",
                        "Surplus",
                        "The part of zₑ that no route drives. It is paid only to meet a cut or a branch.",
                        "Bounds",
                        "The limits on zₑ from branching and fixing (VI.3).",
                        "Red. cost",
                        "The reduced cost ρ of zₑ: the least that moving it by one adds to the bound. " + whoseDuals(),
                        "Reward π",
                        "The dual that a route earns for serving the edge.",
                        "Price w",
                        "The dual that a route pays to deadhead the edge; ∞ where that is forbidden."),
                lines,
                "The instance has no edges.");
        return StreetWords.areNamed(instance)
                ? sheet.withColumn(
                        new Sheet.Heading("Street", "The street's name in full."),
                        line -> line.selection() instanceof Selection.OfEdge edge
                                ? instance.geography().street(edge.id()).name()
                                : "")
                : sheet;
    }

    private String whoseDuals() {
        return node.latest(BoundsFixed.class).isPresent()
                ? "These are the duals that fixing found for itself at this node. Pricing's had 0 on the unused edges."
                : "These are pricing's duals, which move it into the price w on an unused edge, so it reads 0 there. Fixing finds duals of its own, when the node is opened.";
    }

    /** The cuts in the node's LP and those separated at it, newest first. */
    public Sheet cuts() {
        List<Cut> added = node.cutsAdded();
        Map<Cut, Entry> duals = new HashMap<>();
        added.forEach(cut -> duals.put(cut, Entry.BLANK));
        if (relaxation != null) {
            relaxation.cuts().forEach(row -> duals.put(row.cut(), Entry.cost(say, row.dual())));
        }
        Set<Cut> here = Set.copyOf(added);
        List<Line> lines = duals.entrySet().stream()
                .sorted(Comparator.comparingInt(row -> -row.getKey().id()))
                .map(row -> cut(row.getKey(), row.getValue(), here.contains(row.getKey())))
                .toList();
        return new Sheet(
                Sheet.headings(
                        "Cut", "Cuts are numbered as they are found. Those added at this node stand out.",
                        "Family", "Pick a line to have its cut explained.",
                        "Set",
                                "The vertices S or, for a lifted capacity or subset-row cut, the required edges T. A disjoint-path cut has S in S′.",
                        "Now", "The left side in this node's solution. For the chapter's cuts it is z(δ(S)).",
                        "Needs",
                                "The right side: 1 for an odd cut, and 2k(S) less the required edges across for a capacity cut.",
                        "Dual β", "Not 0 when the cut holds the bound up. Blank when the cut is not in the LP.",
                        "Demand", "Of the required edges with an end in S, or of those in T.",
                        "k", "The vehicles that this demand needs.",
                        "Across", "How many required edges cross the boundary of S.",
                        "Violation", "By how much the cut was broken when it was found.",
                        "Node", "Where it was first found.",
                        "Found by", "The separation routine, or you."),
                lines,
                orWhyNone("This node has no cuts."));
    }

    private Line cut(Cut cut, Entry dual, boolean separatedHere) {
        Inequality row = cut.inequality();
        CutWords words = new CutWords(instance);
        long demand = words.demand(row);
        return new Line(
                new Selection.OfCut(cut),
                separatedHere,
                Entry.of(cut.id()),
                Entry.of(CutWords.family(cut.family())),
                Entry.naming(say, names -> new CutWords(names).wholeSet(row)),
                relaxation == null ? Entry.BLANK : Entry.of(row.lhs(relaxation)),
                new Entry((row.atLeast() ? "≥ " : "≤ ") + row.rhs(), (double) row.rhs()),
                dual,
                Entry.load(say, demand),
                Entry.of((double) instance.vehiclesFor(demand)),
                row.vertices().isEmpty()
                        ? Entry.BLANK
                        : Entry.of(Boundary.of(instance, row.vertices()).required()),
                Entry.of(cut.violation()),
                Entry.of(cut.node()),
                Entry.of(Notation.method(cut.method())));
    }

    public Sheet routes() {
        return routes(relaxation == null ? List.of() : relaxation.used(), orWhyNone("The one-index LP has no routes."));
    }

    public Sheet bestRoutes() {
        return routes(
                state.bestAsNode()
                        .map(NodeState::relaxation)
                        .map(Relaxation::used)
                        .orElse(List.of()),
                "No solution is known yet.");
    }

    public Sheet candidates() {
        Optional<Branching> chosen = node.latest(Branched.class).map(Branched::branching);
        List<Line> lines = new ArrayList<>();
        for (Trial trial : node.trials()) {
            lines.add(candidate(
                    trial.branching(),
                    chosen,
                    trial.triedLeft() ? Entry.cost(say, trial.left()) : Entry.BLANK,
                    Entry.cost(say, trial.right()),
                    Entry.cost(say, trial.score())));
        }
        if (lines.isEmpty() && chosen.isPresent()) {
            lines.add(candidate(chosen.get(), chosen, Entry.BLANK, Entry.BLANK, Entry.BLANK));
        }
        return new Sheet(
                Sheet.headings(
                        "Candidate",
                        "What could be branched on.",
                        "Value",
                        "Its value in this node's solution.",
                        "Left ≤",
                        "An estimate for the lower branch, or its bound if it was solved to optimality; ∞ when no routes fit.",
                        "Right ≥",
                        "The same for the upper branch.",
                        "Score " + BranchWords.score(state.settings().branches()),
                        state.settings().branches().criterion() == Settings.Criterion.MIN
                                ? "The smaller of the two. The largest wins, and in a tie the larger max."
                                : "α·min + (1 − α)·max of the two (VI.4). The largest wins.",
                        "Choice",
                        "The candidate that was branched on."),
                lines,
                "This node has not been branched on.");
    }

    public Sheet fixings() {
        List<Line> lines = node.all(BoundsFixed.class).stream()
                .flatMap(fixed -> fixed.fixings().stream()
                        .map(fixing -> new Line(
                                new Selection.OfEdge(fixing.edge()),
                                fixing.limit() == fixing.from(),
                                Entry.naming(say, names -> names.street(fixing.edge())),
                                Entry.cost(say, fixing.reducedCost()),
                                Entry.naming(say, names -> NodeNarrator.fixing(names, fixed, fixing)))))
                .toList();
        return new Sheet(
                Sheet.headings(
                        "Edge",
                        "The edge whose zₑ was bounded for this node's subtree.",
                        "Red. cost",
                        "The least that moving zₑ by one adds to the bound, by the duals that fixing found for itself.",
                        "New bound, and why",
                        "The room under the cutoff, divided by the reduced cost: (VI.5) or (VI.6)."),
                lines,
                "Reduced cost fixing has changed nothing at this node.");
    }

    /** One line for each node of the tree. */
    public Sheet nodes() {
        List<Line> lines = state.nodes().stream()
                .map(each -> new Line(
                        new Selection.OfNode(each.id()),
                        false,
                        Entry.of(each.id()),
                        each.id() == Event.ROOT ? Entry.BLANK : Entry.of(each.parent()),
                        Entry.of(each.branch().map(say::constraint).orElse("")),
                        Entry.cost(say, each.bound()),
                        Entry.of(Notation.status(each.status()))))
                .toList();
        return new Sheet(
                Sheet.headings(
                        "Node",
                        "In order of creation.",
                        "Parent",
                        "The node that was branched.",
                        "Branch",
                        "The constraint added to the parent.",
                        "Bound",
                        "The lower bound of its subtree.",
                        "State",
                        "What became of it."),
                lines,
                "");
    }

    /** Bounds on a zₑ: "= 0", "≥ 1", "≤ 2", "1 to 2", or nothing. */
    public static String range(double lower, double upper) {
        if (lower == upper) {
            return "= " + Notation.number(lower);
        }
        if (Double.isInfinite(upper)) {
            return lower == 0 ? "" : "≥ " + Notation.number(lower);
        }
        return (lower == 0 ? "≤ " : Notation.number(lower) + " to ") + Notation.number(upper);
    }

    private Line candidate(Branching branching, Optional<Branching> chosen, Entry left, Entry right, Entry score) {
        boolean won = chosen.equals(Optional.of(branching));
        return new Line(
                new Selection.OfBranching(branching),
                won,
                Entry.naming(say, names -> names.quantity(branching.quantity())),
                Entry.of(branching.value()),
                left,
                right,
                score,
                Entry.of(
                        won
                                ? "branched"
                                : node.latest(Branched.class)
                                                .map(Branched::advised)
                                                .equals(Optional.of(branching))
                                        ? "strong branching's"
                                        : ""));
    }

    private Sheet routes(List<Relaxation.Share> shares, String whenEmpty) {
        List<Line> lines = shares.stream()
                .map(share -> new Line(
                        new Selection.OfRoute(share.route()),
                        false,
                        Entry.of(share.lambda()),
                        Entry.load(say, share.route().load(instance)),
                        Entry.cost(say, (double) share.route().cost(instance)),
                        Entry.naming(say, names -> names.services(share.route()))))
                .toList();
        Sheet sheet = new Sheet(
                Sheet.headings(
                        "λ",
                        "How much of the route is used.",
                        "Load",
                        "The demand it serves.",
                        "Cost",
                        "Of every edge it crosses.",
                        "Services",
                        "The edges it serves, in order. An ng-route may serve one again."),
                lines,
                whenEmpty);
        return StreetWords.areNamed(instance)
                ? sheet.withColumn(
                        new Sheet.Heading("Streets", "The named streets that it serves, in order."),
                        line -> line.selection() instanceof Selection.OfRoute picked
                                ? String.join(", ", StreetWords.servedBy(instance, picked.route()))
                                : "")
                : sheet;
    }

    String orWhyNone(String otherwise) {
        if (relaxation != null) {
            return otherwise;
        }
        if (node.status() == NodeState.Status.INFEASIBLE) {
            return "This node is infeasible, so it has no solution.";
        }
        return node.history().size() <= 1
                ? "This node is not solved yet."
                : "To save memory, this detail of a long run was not kept.";
    }
}
