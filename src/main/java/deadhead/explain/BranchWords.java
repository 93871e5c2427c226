package deadhead.explain;

import static java.util.stream.Collectors.joining;

import deadhead.model.EdgeValues;
import deadhead.trace.Settings;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Quantity;
import deadhead.trace.branching.Quantity.Rule;
import deadhead.trace.branching.Trial;
import deadhead.trace.relaxation.Relaxation;
import java.util.List;
import java.util.stream.Stream;

/** Puts a branching of any rule into words. */
public final class BranchWords {
    private BranchWords() {}

    /** The rule's name in the settings. */
    public static String title(Rule rule) {
        return switch (rule) {
            case DEGREE -> "On degrees";
            case CUTSET -> "On vertex sets";
            case EDGE -> "On deadheading zₑ";
            case SUCCESSION -> "On consecutive services";
        };
    }

    public static String help(Rule rule) {
        return switch (rule) {
            case DEGREE ->
                "Vehicles leave a vertex as often as they reach it, so its degree must be even. Asked first. On a larger map, sets of vertices are tried too.";
            case CUTSET ->
                "The chapter's aside: the boundary of a set S is deadheaded a whole number of times. Sets of up to 4 vertices are tried, before single edges.";
            case EDGE -> "The chapter's rule: an edge is deadheaded a whole number of times.";
            case SUCCESSION ->
                "Two edges are served one after the other, or not. Asked last; only with it is the search sure to end on real routes.";
        };
    }

    /** What strong branching compares. */
    public static String score(Settings.Branches settings) {
        return settings.criterion() == Settings.Criterion.MIN ? "min" : "σ";
    }

    /** A trial's score in numbers: (VI.4), or the simple criterion. A term whose weight is 0 is left out, as it may be infinite. */
    public static String scoring(Trial trial, Settings.Branches settings, Notation say) {
        String min = say.cost(Math.min(trial.left(), trial.right()));
        String max = say.cost(Math.max(trial.left(), trial.right()));
        if (settings.criterion() == Settings.Criterion.MIN) {
            return "min = %s, max = %s".formatted(min, max);
        }
        double alpha = settings.alpha();
        String ofMin = Notation.number(alpha) + "·" + min;
        String ofMax = Notation.number(1 - alpha) + "·" + max;
        double asPrinted = (alpha == 0 ? 0 : Notation.printed(alpha) * Arithmetic.read(min))
                + (alpha == 1 ? 0 : Notation.printed(1 - alpha) * Arithmetic.read(max));
        return "σ = %s %s"
                .formatted(
                        alpha == 1 ? ofMin : alpha == 0 ? ofMax : ofMin + " + " + ofMax,
                        Arithmetic.gives(asPrinted, say.cost(trial.score())));
    }

    /** "z(5–11)". */
    static String name(Quantity quantity, Notation say) {
        List<Integer> members = quantity.members();
        return switch (quantity.rule()) {
            case DEGREE -> degree(say.vertices(members));
            case CUTSET -> "z(δ" + Notation.braces(say.vertices(members)) + ")";
            case EDGE -> say.z(members.get(0));
            case SUCCESSION -> "next(" + say.edge(members.get(0)) + ", " + say.edge(members.get(1)) + ")";
        };
    }

    /** A name must fit a branch of the tree, so a large set is told by its first vertex and its size. */
    private static String degree(List<String> vertices) {
        return vertices.size() == 1
                ? "deg(" + vertices.get(0) + ")"
                : vertices.size() <= 3
                        ? "deg" + Notation.braces(vertices)
                        : "deg{%s and %d more}".formatted(vertices.get(0), vertices.size() - 1);
    }

    /** "z(δ(S)) = 0.5 [2–3] + 1 [5–6] = 1.5", without the edges that are not deadheaded. A degree has its services first. */
    static String sum(Quantity.OfSet set, Relaxation solution, Notation say) {
        List<Integer> edges = set.summedEdges(say.instance());
        int services = set.constant(say.instance());
        String terms = Stream.concat(
                        Stream.ofNullable(services > 0 ? services + "\u00a0served" : null),
                        edges.stream()
                                .filter(edge -> solution.z().get(edge) > EdgeValues.TOLERANCE)
                                .map(edge ->
                                        Notation.number(solution.z().get(edge)) + "\u00a0[" + say.edge(edge) + "]"))
                .collect(joining(" + "));
        String total = Notation.number(services + solution.z().sum(edges));
        double asPrinted = services
                + edges.stream()
                        .mapToDouble(edge -> Notation.printed(solution.z().get(edge)))
                        .sum();
        return symbol(set) + " = " + (terms.isEmpty() ? total : terms + " " + Arithmetic.gives(asPrinted, total));
    }

    public static String symbol(Quantity.OfSet set) {
        return set instanceof Quantity.SetDegree ? "deg(S)" : "z(δ(S))";
    }

    /** The left child's value in a table. */
    public static String left(Trial trial, Notation say) {
        return trial.triedLeft() ? say.cost(trial.left()) : "not tried";
    }

    /** What is wrong with the value, and the two branches that exclude it. */
    static String reason(Branching branching, Notation say) {
        List<Integer> members = branching.quantity().members();
        String value = Notation.number(branching.value());
        String sides = "We try %s and %s.".formatted(say.constraint(branching.down()), say.constraint(branching.up()));
        return switch (branching.quantity().rule()) {
            case DEGREE ->
                members.size() == 1
                        ? "Vertex %s has degree %s, but vehicles leave it as often as they arrive, so that number must be even. %s"
                                .formatted(say.vertices(members).get(0), value, sides)
                        : "The shaded set S has degree %s: vehicles cross its boundary that often, so it must be even. We try %s and %s."
                                .formatted(value, Notation.side(branching.down()), Notation.side(branching.up()));
            case CUTSET ->
                "The edges that leave S = %s are deadheaded %s times in all, which no set of routes can do. %s"
                        .formatted(say.set(members), value, sides);
            case EDGE ->
                "Edge %s is deadheaded %s times, which no set of routes can do. %s"
                        .formatted(say.street(members.get(0)), value, sides);
            case SUCCESSION ->
                "Edges %s and %s are served one right after the other %s times, but real routes do that once or never. We try never (≤ 0) and once (≥ 1)."
                        .formatted(say.street(members.get(0)), say.street(members.get(1)), value);
        };
    }
}
