package deadhead.explain;

import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Quantity;
import deadhead.trace.branching.Quantity.Rule;
import java.util.List;

/** Puts a branching of any rule into words. */
public final class BranchWords {
    private BranchWords() {}

    /** The rule's name in the settings. */
    public static String title(Rule rule) {
        return switch (rule) {
            case DEGREE -> "On vertex degrees";
            case EDGE -> "On deadheading zₑ";
            case SUCCESSION -> "On consecutive services";
        };
    }

    public static String help(Rule rule) {
        return switch (rule) {
            case DEGREE ->
                "Vehicles leave a vertex as often as they reach it, so its degree must be even. Asked first.";
            case EDGE -> "The chapter's rule: an edge is deadheaded a whole number of times.";
            case SUCCESSION ->
                "Two edges are served one after the other, or not. Asked last; only with it is the search sure to end on real routes.";
        };
    }

    /** "z(5–11)". */
    static String name(Quantity quantity, Notation say) {
        List<Integer> members = quantity.members();
        return switch (quantity.rule()) {
            case DEGREE -> "deg(" + say.vertices(members).get(0) + ")";
            case EDGE -> say.z(members.get(0));
            case SUCCESSION -> "next(" + say.edge(members.get(0)) + ", " + say.edge(members.get(1)) + ")";
        };
    }

    /** What is wrong with the value, and the two branches that exclude it. */
    static String reason(Branching branching, Notation say) {
        List<Integer> members = branching.quantity().members();
        String value = Notation.number(branching.value());
        String sides = "We try %s and %s.".formatted(say.constraint(branching.down()), say.constraint(branching.up()));
        return switch (branching.quantity().rule()) {
            case DEGREE ->
                "Vertex %s has degree %s, but vehicles leave it as often as they arrive, so that number must be even. %s"
                        .formatted(say.vertices(members).get(0), value, sides);
            case EDGE ->
                "Edge %s is deadheaded %s times, which no set of routes can do. %s"
                        .formatted(say.edge(members.get(0)), value, sides);
            case SUCCESSION ->
                "Edges %s and %s are served one right after the other %s times, but real routes do that once or never. We try never (≤ 0) and once (≥ 1)."
                        .formatted(say.edge(members.get(0)), say.edge(members.get(1)), value);
        };
    }
}
