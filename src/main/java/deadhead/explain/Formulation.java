package deadhead.explain;

import static java.util.stream.Collectors.joining;

import deadhead.model.Edge;
import deadhead.model.EdgeValues;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.trace.Event;
import deadhead.trace.Event.BoundsFixed;
import deadhead.trace.Event.CutsAdded;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Event.Relaxed;
import deadhead.trace.branching.Quantity;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.DisjointPath;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.Inequality;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The master's rows with their duals, and the same in one node's numbers for whatever the user has picked. */
public final class Formulation {
    private static final int MOST_TERMS = 6;

    private final SearchState state;
    private final NodeState node;
    private final Notation say;

    public Formulation(SearchState state, NodeState node) {
        this.state = state;
        this.node = node;
        say = new Notation(state.instance());
    }

    /** A line of the formulation: its name, its formula, how many of it there are, and its dual. */
    public enum Row {
        OBJECTIVE("minimise", "services + Σ cₑ zₑ", "", ""),
        COVER("cover", "Σ aᵣₑ λᵣ = 1", "each required edge", "reward πₑ"),
        LINK("link", "zₑ − Σ bᵣₑ λᵣ ≥ 0", "each edge", "price wₑ"),
        FLEET("fleet", "Σ λᵣ ≥ ⌈demand / Q⌉", "once", "γ"),
        CUTS("cuts", "z(δ(S)) ≥ its right side", "each cut on a set S", "β"),
        BOUNDS("bounds", "lbₑ ≤ zₑ ≤ ubₑ", "each edge (VI.3)", "ρₑ"),
        PRICE("so a price is", "wₑ = cₑ − Σ β − ρₑ", "β of each cut that e crosses", ""),
        REDUCED_COST("and a route has", "Σ bᵣₑ wₑ − Σ aᵣₑ πₑ − γ", "as its reduced cost", "");

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
        private final List<String> cells;

        Row(String... cells) {
            this.cells = List.of(cells);
        }

        public List<String> cells() {
            return cells;
        }
    }

    /** The rows that are meant, what they are filled in for, and their numbers. */
    public record Filled(Set<Row> rows, String title, List<String> lines) {}

    public Filled fill(@Nullable Selection selection) {
        Relaxation solution = node.relaxation();
        Duals duals = solution == null ? null : solution.duals();
        if (solution == null || node.id() == Event.NO_NODE) {
            return new Filled(
                    Set.of(),
                    "No LP is on screen",
                    List.of("Step into a node, or pick one in the tree, to see its numbers."));
        }
        if (selection instanceof Selection.OfCut picked) {
            return cut(picked.cut(), solution);
        }
        if (duals == null) {
            return new Filled(
                    Set.of(Row.OBJECTIVE, Row.CUTS),
                    Notation.moment(node),
                    List.of(
                            objective(solution),
                            "This LP has the zₑ and the cuts alone. With no routes, it has no π, w or γ."));
        }
        if (selection instanceof Selection.OfEdge picked) {
            return edge(state.instance().edge(picked.id()), solution, duals);
        }
        if (selection instanceof Selection.OfRoute picked) {
            return new Filled(
                    Set.of(Row.REDUCED_COST),
                    "The route " + say.services(picked.route()),
                    List.of(ReducedCostSum.lines(say, picked.route(), duals)));
        }
        Fleet fleet = state.settings().fleet().on(state.instance());
        double routes =
                solution.used().stream().mapToDouble(Relaxation.Share::lambda).sum();
        return new Filled(
                Set.of(Row.OBJECTIVE, Row.FLEET),
                Notation.moment(node),
                List.of(
                        objective(solution),
                        "fleet:  Σ λᵣ = %s,  at least %d%s,  and γ = %s"
                                .formatted(
                                        Notation.number(routes),
                                        fleet.min(),
                                        fleet.isCapped() ? " and at most " + fleet.max() : "",
                                        say.cost(duals.fleet())),
                        "Pick an edge, a cut or a route to fill in the other rows."));
    }

    private String objective(Relaxation solution) {
        Instance instance = state.instance();
        double deadheading = instance.edges().stream()
                .mapToDouble(edge -> edge.cost() * solution.z().get(edge.id()))
                .sum();
        double services = (double) instance.serviceCost();
        double penalty = solution.isArtificial() ? solution.value() - services - deadheading : 0;
        return "value:  %s + %s%s %s"
                .formatted(
                        say.cost(services),
                        say.cost(deadheading),
                        solution.isArtificial()
                                ? " + %s [penalty for missing routes]".formatted(say.cost(penalty))
                                : "",
                        Arithmetic.gives(
                                say.printedCost(services) + say.printedCost(deadheading) + say.printedCost(penalty),
                                say.cost(solution.value())));
    }

    private Filled edge(Edge edge, Relaxation solution, Duals duals) {
        int id = edge.id();
        List<String> lines = new ArrayList<>();
        if (edge.required()) {
            lines.add("cover:  %s,  and π = %s"
                    .formatted(cover(id, solution), say.cost(duals.reward().get(id))));
        }
        EdgeBounds bounds = EdgeBounds.of(node.restrictions(), id, solution.z().size());
        lines.add("link:  %s − %s ≥ 0%s"
                .formatted(
                        Notation.number(solution.z().get(id)),
                        Notation.number(solution.driven(id)),
                        bounds.areTrivial() ? "" : ";  bounds:  zₑ " + bounds.brief()));
        lines.add(price(edge, solution, duals));
        earlierPrice(id, duals).ifPresent(lines::add);
        Set<Row> rows = edge.required() ? Set.of(Row.COVER, Row.LINK, Row.PRICE) : Set.of(Row.LINK, Row.PRICE);
        return new Filled(rows, "Edge %s at %s".formatted(say.street(id), Notation.node(node.id())), lines);
    }

    /** The log has no duals of the branches that are rows on z, so theirs is what the other terms leave. */
    private String price(Edge edge, Relaxation solution, Duals duals) {
        double price = duals.price().get(edge.id());
        if (Double.isInfinite(price)) {
            return "w = ∞, since this node allows no deadheading here";
        }
        List<Relaxation.CutRow> crossed = solution.cuts().stream()
                .filter(row -> row.takenOff(edge.id()) > EdgeValues.TOLERANCE)
                .toList();
        double betas =
                crossed.stream().mapToDouble(row -> row.takenOff(edge.id())).sum();
        double rho = duals.reducedCost().get(edge.id());
        List<Term> terms = new ArrayList<>(
                crossed.size() > MOST_TERMS
                        ? List.of(new Term(betas, "β of " + crossed.size() + " cuts"))
                        : crossed.stream()
                                .map(row -> new Term(row.takenOff(edge.id()), betaOn(edge, row.cut())))
                                .toList());
        boolean branchedOn = node.restrictions().rows().stream()
                .anyMatch(branch -> branch.quantity() instanceof Quantity.Robust sum
                        && sum.summedEdges(state.instance()).contains(edge.id()));
        if (branchedOn) {
            terms.add(new Term(edge.cost() - betas - rho - price, "duals of branches"));
        }
        terms.add(new Term(rho, "ρ"));
        double asPrinted = say.printedCost((double) edge.cost())
                - terms.stream()
                        .mapToDouble(term -> say.printedCost(term.value()))
                        .sum();
        return "w = %s [c]%s %s"
                .formatted(
                        say.cost((double) edge.cost()),
                        terms.stream().map(this::less).collect(joining()),
                        Arithmetic.gives(asPrinted, say.cost(price)));
    }

    /** The price before this node's latest cuts, or else at its parent, where that was another. */
    private Optional<String> earlierPrice(int edge, Duals now) {
        if (node.latest(BoundsFixed.class).map(BoundsFixed::relaxation).isPresent()) {
            return pricingDuals(node)
                    .map(duals -> "These are the duals of fixing. In pricing, w is %s."
                            .formatted(say.cost(duals.price().get(edge))));
        }
        List<Event> history = node.history();
        int cuts = node.latest(CutsAdded.class).map(history::lastIndexOf).orElse(0);
        Optional<Duals> beforeCuts = history.subList(0, cuts).stream()
                .flatMap(event -> Stream.ofNullable(event instanceof Relaxed relaxed ? relaxed.relaxation() : null))
                .reduce((earlier, later) -> later)
                .map(Relaxation::duals);
        Optional<Duals> before =
                beforeCuts.or(() -> node.branch().flatMap(branch -> pricingDuals(state.node(node.parent()))));
        String cause = beforeCuts.isPresent()
                ? "this node's latest cuts"
                : "the branch " + node.branch().map(say::constraint).orElse("");
        return before.map(duals -> say.cost(duals.price().get(edge)))
                .filter(price -> !price.equals(say.cost(now.price().get(edge))))
                .map(price -> "Before %s, w was %s.".formatted(cause, price));
    }

    /** Those with which the node was solved. Fixing may have put its own in their place since. */
    private static Optional<Duals> pricingDuals(NodeState node) {
        return node.latest(NodeSolved.class).map(NodeSolved::relaxation).map(Relaxation::duals);
    }

    private Filled cut(Cut cut, Relaxation solution) {
        String effect = solution.cuts().stream()
                .filter(row -> row.cut().equals(cut))
                .findFirst()
                .map(row -> Math.abs(row.dual()) < EdgeValues.TOLERANCE
                        ? "β = 0, so it changes no price now."
                        : cut.inequality() instanceof Inequality.Robust onZ
                                ? "β = %s, which it takes off the price w of %s%s."
                                        .formatted(
                                                say.cost(row.dual()),
                                                Notation.list(onZ.summedEdges().stream()
                                                        .distinct()
                                                        .map(say::edge)
                                                        .toList()),
                                                onZ instanceof DisjointPath ? ", as often as it counts each" : "")
                                : "β = %s. This row is on the λ, so a route earns β each time that the cut counts it."
                                        .formatted(say.cost(row.dual())))
                .orElse("It is not in this LP, so it has no dual.");
        return new Filled(
                Set.of(Row.CUTS, Row.PRICE),
                Notation.capitalised(CutWords.name(cut)) + ",  " + new CutWords(state.instance()).set(cut.inequality()),
                List.of(CutWords.inequality(cut.inequality(), solution), effect));
    }

    /** "β of cut 7", or "2·β of cut 7" where the cut counts the edge twice. */
    private static String betaOn(Edge edge, Cut cut) {
        int times = ((Inequality.Robust) cut.inequality()).coefficient(edge.id());
        return (times > 1 ? times + "·" : "") + "β of cut " + cut.id();
    }

    private record Term(double value, String name) {}

    private String less(Term term) {
        String sign = term.value() < -EdgeValues.TOLERANCE ? "+" : "−";
        return " "
                + "%s %s [%s]"
                        .formatted(sign, say.cost(Math.abs(term.value())), term.name())
                        .replace(' ', '\u00a0');
    }

    private static String cover(int edge, Relaxation solution) {
        List<String> terms = new ArrayList<>();
        double served = 0;
        double asPrinted = 0;
        for (Relaxation.Share share : solution.used()) {
            int times = share.route().serves(edge);
            if (times > 0) {
                terms.add((times > 1 ? times + "·" : "") + Notation.number(share.lambda()));
                served += times * share.lambda();
                asPrinted += times * Notation.printed(share.lambda());
            }
        }
        String total = Notation.number(served);
        return terms.size() < 2
                ? "Σ aᵣₑ λᵣ = " + total
                : terms.size() > MOST_TERMS
                        ? "the λ of %d routes = %s".formatted(terms.size(), total)
                        : String.join(" + ", terms) + " " + Arithmetic.gives(asPrinted, total);
    }
}
