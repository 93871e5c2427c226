package deadhead.explain;

import deadhead.model.Boundary;
import deadhead.model.Edge;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.model.Route;
import deadhead.trace.Event;
import deadhead.trace.Event.BoundsFixed;
import deadhead.trace.branching.Quantity;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Explains one edge, vertex, cut, route or branching, as it stands at a node. */
public final class SelectionNarrator {
    private final SearchState state;
    private final NodeState node;
    private final Instance instance;
    private final Notation say;

    public SelectionNarrator(SearchState state, NodeState node) {
        this.state = state;
        this.node = node;
        instance = state.instance();
        say = new Notation(instance);
    }

    public Explanation explain(Selection selection) {
        if (selection instanceof Selection.OfEdge edge) {
            return edge(instance.edge(edge.id()));
        }
        if (selection instanceof Selection.OfVertex vertex) {
            return vertex(vertex.id());
        }
        if (selection instanceof Selection.OfCut cut) {
            return cut(cut.cut());
        }
        if (selection instanceof Selection.OfRoute route) {
            return route(route.route());
        }
        if (selection instanceof Selection.OfBranching of) {
            return new Explanation(
                    "Branching on " + say.quantity(of.branching().quantity()), BranchWords.reason(of.branching(), say));
        }
        return new Narrator(state).about(state.node(((Selection.OfNode) selection).id()));
    }

    /** Both inequalities on a set that the user is forming, and how the node's z stands to each. */
    public Explanation ownSet(Collection<Integer> vertices) {
        Relaxation relaxation = node.relaxation();
        if (vertices.isEmpty()) {
            return new Explanation(
                    "Form a set S",
                    "Click vertices to put them in S, or to take them out; the depot stays outside. Look for a set that too little deadheading enters.");
        }
        Boundary boundary = Boundary.of(instance, vertices);
        String text = "Across δ(S): %s, %d of them required. Touching S: demand %s, so k(S) = ⌈%s / %s⌉ = %d."
                .formatted(
                        Notation.count(boundary.edges().size(), "edge"),
                        boundary.required(),
                        say.load(boundary.demand()),
                        say.load(boundary.demand()),
                        say.load(instance.capacity()),
                        boundary.vehicles());
        return new Explanation(
                "S = " + say.set(boundary.vertices()),
                text + (relaxation == null ? " This node has no z to test yet." : ""),
                Family.CUTSETS.stream()
                        .map(family -> {
                            String name = CutWords.family(family) + " cut:  ";
                            if (family == Family.ODD && family.on(boundary).rhs() == 0) {
                                return name + "none, since %d is even".formatted(boundary.required());
                            }
                            if (relaxation == null) {
                                return name + CutWords.inequality(family.on(boundary), null);
                            }
                            double violation = family.on(boundary).violation(relaxation.z());
                            return name
                                    + CutWords.inequality(family.on(boundary), relaxation)
                                    + (violation > Cut.MIN_VIOLATION
                                            ? ",  violated by " + Notation.number(violation)
                                            : ",  holds");
                        })
                        .toArray(String[]::new));
    }

    /** Whether the node can branch on a set that the user is forming, with z(δ(S)) summed edge by edge. */
    public Explanation setToBranchOn(Collection<Integer> vertices) {
        Quantity.Cutset set = new Quantity.Cutset(List.copyOf(vertices));
        String title = "S = " + say.set(set.vertices());
        Relaxation relaxation = node.relaxation();
        if (relaxation == null) {
            return new Explanation(title, "To save memory, this node's z was not kept.");
        }
        return new Explanation(
                title,
                set.branching(instance, relaxation.z())
                        .map(branching -> BranchWords.reason(branching, say))
                        .orElse(
                                "The edges that leave S are deadheaded a whole number of times, so a branch would cut nothing off. Change S until just a part of the orange edges leave it."),
                BranchWords.sum(set, relaxation, say));
    }

    private Explanation edge(Edge edge) {
        String text = "It costs %s to cross, and %s. "
                .formatted(
                        say.cost((double) edge.cost()),
                        edge.required()
                                ? "must be served, with demand " + say.load(edge.demand())
                                : "needs no service");
        Relaxation relaxation = node.relaxation();
        if (relaxation != null) {
            double z = relaxation.z().get(edge.id());
            text += "%s it is deadheaded zₑ = %s times. ".formatted(Notation.capitalised(where()), Notation.number(z));
            double driven = relaxation.driven(edge.id());
            if (relaxation.duals() != null && z - driven > 10 * EdgeValues.TOLERANCE) {
                text +=
                        "The routes themselves deadhead it %s times; the other %s is surplus, paid only to meet a cut or a branch. "
                                .formatted(Notation.number(driven), Notation.number(z - driven));
            }
        }
        EdgeBounds bounds =
                EdgeBounds.of(node.restrictions(), edge.id(), instance.edges().size());
        String[] fixings = node.all(BoundsFixed.class).stream()
                .flatMap(fixed -> fixed.fixings().stream()
                        .filter(fixing -> fixing.edge() == edge.id())
                        .map(fixing -> NodeNarrator.fixing(say, fixed, fixing)))
                .toArray(String[]::new);
        return new Explanation(
                "Edge " + say.street(edge.id()),
                text
                        + (bounds.areTrivial() ? "" : "This node keeps it " + bounds.phrase() + ". ")
                        + (edge.required() ? new NgWords(state, node).set(edge.id()) : ""),
                fixings);
    }

    private Explanation vertex(int vertex) {
        String title = (vertex == instance.depot() ? "The depot, vertex " : "Vertex ")
                + say.vertex(vertex)
                + (say.vertex(vertex).equals(instance.vertexName(vertex))
                        ? ""
                        : " (id " + instance.vertexName(vertex) + ")");
        List<String> streets = StreetWords.at(instance, vertex);
        int required = instance.requiredDegree(vertex);
        String text = (streets.isEmpty() ? "" : "It lies on " + Notation.list(streets) + ". ")
                + "It is an end of %s. ".formatted(Notation.count(required, "required edge"));
        if (node.relaxation() != null) {
            double degree = node.relaxation().degrees(instance)[vertex];
            text += "With the deadheading %s its degree is %s; real routes make that even."
                    .formatted(where(), Notation.number(degree));
        }
        return new Explanation(title, text);
    }

    private Explanation cut(Cut cut) {
        String found = " Found at %s (%s), where it was violated by %s."
                .formatted(Notation.node(cut.node()), Notation.method(cut.method()), Notation.number(cut.violation()));
        return new Explanation(
                CutWords.name(cut),
                new CutWords(instance).reason(cut.inequality()) + found,
                node.relaxation() == null
                        ? CutWords.inequality(cut.inequality(), null)
                        : CutTable.standing(cut, node.relaxation(), say));
    }

    private Explanation route(Route route) {
        String text = "It serves %s, carries %s of %s and costs %s. "
                .formatted(
                        Notation.count(route.services().length, "edge"),
                        say.load(route.load(instance)),
                        say.load(instance.capacity()),
                        say.cost((double) route.cost(instance)));
        List<String> streets =
                StreetWords.servedBy(instance, route).stream().distinct().toList();
        text += streets.isEmpty() ? "" : "Its services lie on " + Notation.list(streets) + ". ";
        text += new NgWords(state, node).repeats(route);
        Relaxation relaxation = node.relaxation();
        Optional<Relaxation.Share> share = relaxation == null
                ? Optional.empty()
                : relaxation.used().stream()
                        .filter(used -> used.route().equals(route))
                        .findFirst();
        return new Explanation(
                share.map(used -> "A route with λ = %s %s".formatted(Notation.number(used.lambda()), where()))
                        .orElse("A route"),
                text,
                say.services(route));
    }

    private String where() {
        return (node.id() == Event.NO_NODE ? "in " : "at ") + Notation.node(node.id());
    }
}
