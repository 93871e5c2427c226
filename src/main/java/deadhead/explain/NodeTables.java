package deadhead.explain;

import deadhead.explain.Table.Cell;
import deadhead.explain.Table.Heading;
import deadhead.explain.Table.Row;
import deadhead.explain.Table.Style;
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
public final class NodeTables {
    private final SearchState state;
    private final NodeState node;
    private final Instance instance;
    private final Notation say;
    private final @Nullable Relaxation relaxation;

    public NodeTables(SearchState state, NodeState node) {
        this.state = state;
        this.node = node;
        instance = state.instance();
        say = new Notation(instance);
        relaxation = node.relaxation();
    }

    /** Fractional zₑ first, then the other deadheaded edges. While a node is being branched, those that fixing bounded lead. */
    public Table edges() {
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
        List<Row> rows = new ArrayList<>();
        for (Edge edge : instance.edges().stream()
                .sorted(Comparator.<Edge, Boolean>comparing(edge -> !(justFixed && fixed.containsKey(edge.id())))
                        .thenComparingInt(edge -> EdgeValues.isFractional(z.applyAsDouble(edge.id()))
                                ? 0
                                : z.applyAsDouble(edge.id()) > 0.5 ? 1 : 2))
                .toList()) {
            int id = edge.id();
            double surplus = relaxation == null || duals == null ? 0 : z.applyAsDouble(id) - relaxation.driven(id);
            rows.add(new Row(
                            new Selection.OfEdge(id),
                            Cell.naming(say, names -> names.street(id)),
                            Cell.cost(say, (double) edge.cost()),
                            edge.required() ? Cell.load(say, edge.demand()) : Cell.BLANK,
                            relaxation == null ? Cell.BLANK : Cell.of(z.applyAsDouble(id)),
                            surplus > 10 * EdgeValues.TOLERANCE ? Cell.of(surplus) : Cell.BLANK,
                            Cell.of(new EdgeBounds(lower.get(id), upper.get(id)).brief()),
                            fixed.containsKey(id)
                                    ? Cell.cost(say, fixed.get(id))
                                    : duals == null || dropped
                                            ? Cell.BLANK
                                            : Cell.cost(say, duals.reducedCost().get(id)),
                            duals == null || !edge.required()
                                    ? Cell.BLANK
                                    : Cell.cost(say, duals.reward().get(id)),
                            duals == null
                                    ? Cell.BLANK
                                    : Cell.cost(say, duals.price().get(id)))
                    .styledIf(EdgeValues.isFractional(z.applyAsDouble(id)), Style.ACCENT));
        }
        Table table = new Table(
                List.of(
                        new Heading("Edge", "The edge, by its two ends."),
                        new Heading("Cost", "Paid each time the edge is crossed."),
                        new Heading("Demand", "Blank when the edge needs no service."),
                        new Heading("zₑ", "How often the edge is deadheaded: crossed without being served."),
                        new Heading(
                                "Surplus",
                                "The part of zₑ that no route drives. It is paid only to meet a cut or a branch."),
                        new Heading("Bounds", "The limits on zₑ from branching and fixing (VI.3)."),
                        new Heading(
                                "Red. cost",
                                "The reduced cost ρ of zₑ: the least that moving it by one adds to the bound. "
                                        + whoseDuals()),
                        new Heading("Reward π", "The dual that a route earns for serving the edge.")
                                .exportedAs("Prize π"),
                        new Heading(
                                "Price w",
                                "The dual that a route pays to deadhead the edge; ∞ where that is forbidden.")),
                rows,
                "The instance has no edges.");
        return StreetWords.areNamed(instance)
                ? table.withColumn(
                        new Heading("Street", "The street's name in full."),
                        row -> row.selection() instanceof Selection.OfEdge edge
                                ? instance.geography().street(edge.id()).name()
                                : "")
                : table;
    }

    private String whoseDuals() {
        return node.latest(BoundsFixed.class).isPresent()
                ? "These are the duals that fixing found for itself at this node. Pricing's had 0 on the unused edges."
                : "These are pricing's duals, which move it into the price w on an unused edge, so it reads 0 there. Fixing finds duals of its own, when the node is opened.";
    }

    /** The cuts in the node's LP and those separated at it, newest first. */
    public Table cuts() {
        List<Cut> added = node.cutsAdded();
        Map<Cut, Cell> duals = new HashMap<>();
        added.forEach(cut -> duals.put(cut, Cell.BLANK));
        if (relaxation != null) {
            relaxation.cuts().forEach(held -> duals.put(held.cut(), Cell.cost(say, held.dual())));
        }
        Set<Cut> here = Set.copyOf(added);
        List<Row> rows = duals.entrySet().stream()
                .sorted(Comparator.comparingInt(dual -> -dual.getKey().id()))
                .map(dual -> cut(dual.getKey(), dual.getValue(), here.contains(dual.getKey())))
                .toList();
        return new Table(
                List.of(
                        new Heading("Cut", "Cuts are numbered as they are found. Those added at this node stand out."),
                        new Heading("Family", "The kind of cut, such as an odd cut or a capacity cut."),
                        new Heading(
                                "Set",
                                "The vertices S or, for a lifted capacity or subset-row cut, the required edges T. A disjoint-path cut has S in S′."),
                        new Heading(
                                "Now", "The left side in this node's solution. For the chapter's cuts it is z(δ(S))."),
                        new Heading(
                                "Needs",
                                "The right side: 1 for an odd cut, and 2k(S) less the required edges across for a capacity cut."),
                        new Heading(
                                "Dual β",
                                "Not 0 when the cut holds the bound up. Blank when the cut is not in the LP."),
                        new Heading("Demand", "Of the required edges with an end in S, or of those in T."),
                        new Heading("k", "The vehicles that this demand needs."),
                        new Heading("Across", "How many required edges cross the boundary of S."),
                        new Heading("Violation", "By how much the cut was broken when it was found."),
                        new Heading("Node", "Where it was first found."),
                        new Heading("Found by", "The separation routine, or you.")),
                rows,
                orWhyNone("This node has no cuts."));
    }

    private Row cut(Cut cut, Cell dual, boolean separatedHere) {
        Inequality inequality = cut.inequality();
        CutWords words = new CutWords(instance);
        long demand = words.demand(inequality);
        return new Row(
                        new Selection.OfCut(cut),
                        Cell.of(cut.id()),
                        Cell.of(CutWords.family(cut.family())),
                        Cell.naming(say, names -> new CutWords(names).wholeSet(inequality)),
                        relaxation == null ? Cell.BLANK : Cell.of(inequality.lhs(relaxation)),
                        new Cell((inequality.atLeast() ? "≥ " : "≤ ") + inequality.rhs(), (double) inequality.rhs()),
                        dual,
                        Cell.load(say, demand),
                        Cell.of((double) instance.vehiclesFor(demand)),
                        inequality.vertices().isEmpty()
                                ? Cell.BLANK
                                : Cell.of(Boundary.of(instance, inequality.vertices())
                                        .required()),
                        Cell.of(cut.violation()),
                        Cell.of(cut.node()),
                        Cell.of(Notation.method(cut.method())))
                .styledIf(separatedHere, Style.ACCENT);
    }

    public Table routes() {
        return routes(relaxation == null ? List.of() : relaxation.used(), orWhyNone("The one-index LP has no routes."));
    }

    public Table bestRoutes() {
        return routes(
                state.bestAsNode()
                        .map(NodeState::relaxation)
                        .map(Relaxation::used)
                        .orElse(List.of()),
                "No solution is known yet.");
    }

    public Table candidates() {
        Optional<Branching> chosen = node.latest(Branched.class).map(Branched::branching);
        List<Row> rows = new ArrayList<>();
        for (Trial trial : node.trials()) {
            rows.add(candidate(
                    trial.branching(),
                    chosen,
                    trial.triedLeft() ? Cell.cost(say, trial.left()) : Cell.BLANK,
                    Cell.cost(say, trial.right()),
                    Cell.cost(say, trial.score())));
        }
        if (rows.isEmpty() && chosen.isPresent()) {
            rows.add(candidate(chosen.get(), chosen, Cell.BLANK, Cell.BLANK, Cell.BLANK));
        }
        return new Table(
                List.of(
                        new Heading("Candidate", "What could be branched on."),
                        new Heading("Value", "Its value in this node's solution."),
                        new Heading(
                                "Left ≤",
                                "An estimate for the lower branch, or its bound if it was solved to optimality; ∞ when no routes fit."),
                        new Heading("Right ≥", "The same for the upper branch."),
                        scoreHeading(),
                        new Heading("Choice", "The candidate that was branched on.")),
                rows,
                "This node has not been branched on.");
    }

    private Heading scoreHeading() {
        Settings.Branches branches = state.settings().branches();
        String help = branches.criterion() == Settings.Criterion.MIN
                ? "The smaller of the two. The largest wins, and in a tie the larger max."
                : "α·min + (1 − α)·max of the two (VI.4). The largest wins.";
        return new Heading("Score " + BranchWords.score(branches), help).exportedAs("Score σ");
    }

    public Table fixings() {
        List<Row> rows = node.all(BoundsFixed.class).stream()
                .flatMap(fixed -> fixed.fixings().stream()
                        .map(fixing -> new Row(
                                        new Selection.OfEdge(fixing.edge()),
                                        Cell.naming(say, names -> names.street(fixing.edge())),
                                        Cell.cost(say, fixing.reducedCost()),
                                        Cell.naming(say, names -> NodeNarrator.fixing(names, fixed, fixing)))
                                .styledIf(fixing.limit() == fixing.from(), Style.ACCENT)))
                .toList();
        return new Table(
                List.of(
                        new Heading("Edge", "The edge whose zₑ was bounded for this node's subtree."),
                        new Heading(
                                "Red. cost",
                                "The least that moving zₑ by one adds to the bound, by the duals that fixing found for itself."),
                        new Heading(
                                "New bound, and why",
                                "The room under the cutoff, divided by the reduced cost: (VI.5) or (VI.6).")),
                rows,
                "Reduced cost fixing has changed nothing at this node.");
    }

    /** One row for each node of the tree. */
    public Table nodes() {
        List<Row> rows = state.nodes().stream()
                .map(each -> new Row(
                        new Selection.OfNode(each.id()),
                        Cell.of(each.id()),
                        each.id() == Event.ROOT ? Cell.BLANK : Cell.of(each.parent()),
                        Cell.of(each.branch().map(say::constraint).orElse("")),
                        Cell.cost(say, each.bound()),
                        Cell.of(Notation.status(each.status()))))
                .toList();
        return new Table(
                List.of(
                        new Heading("Node", "In order of creation."),
                        new Heading("Parent", "The node that was branched."),
                        new Heading("Branch", "The constraint added to the parent."),
                        new Heading("Bound", "The lower bound of its subtree."),
                        new Heading("State", "What became of it.")),
                rows,
                "");
    }

    private Row candidate(Branching branching, Optional<Branching> chosen, Cell left, Cell right, Cell score) {
        boolean won = chosen.equals(Optional.of(branching));
        return new Row(
                        new Selection.OfBranching(branching),
                        Cell.naming(say, names -> names.quantity(branching.quantity())),
                        Cell.of(branching.value()),
                        left,
                        right,
                        score,
                        Cell.of(
                                won
                                        ? "branched"
                                        : node.latest(Branched.class)
                                                        .map(Branched::advised)
                                                        .equals(Optional.of(branching))
                                                ? "strong branching's"
                                                : ""))
                .styledIf(won, Style.ACCENT);
    }

    private Table routes(List<Relaxation.Share> shares, String whenEmpty) {
        List<Row> rows = shares.stream()
                .map(share -> new Row(
                        new Selection.OfRoute(share.route()),
                        Cell.of(share.lambda()),
                        Cell.load(say, share.route().load(instance)),
                        Cell.cost(say, (double) share.route().cost(instance)),
                        Cell.naming(say, names -> names.services(share.route()))))
                .toList();
        Table table = new Table(
                List.of(
                        new Heading("λ", "How much of the route is used."),
                        new Heading("Load", "The demand it serves."),
                        new Heading("Cost", "Of every edge it crosses."),
                        new Heading("Services", "The edges it serves, in order. An ng-route may serve one again.")),
                rows,
                whenEmpty);
        return StreetWords.areNamed(instance)
                ? table.withColumn(
                        new Heading("Streets", "The named streets that it serves, in order."),
                        row -> row.selection() instanceof Selection.OfRoute picked
                                ? String.join(", ", StreetWords.servedBy(instance, picked.route()))
                                : "")
                : table;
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
