package deadhead.explain;

import deadhead.model.Boundary;
import deadhead.model.Instance;
import deadhead.trace.Cut;
import deadhead.trace.Inequality;
import deadhead.trace.Relaxation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts a cut of any family into words and arithmetic. */
public final class CutWords {
    private final Instance instance;
    private final Notation say;

    public CutWords(Instance instance) {
        this.instance = instance;
        say = new Notation(instance);
    }

    public static String family(Inequality.Kind kind) {
        return switch (kind) {
            case ODD -> "odd";
            case CAPACITY -> "capacity";
            case LIFTED_ODD -> "lifted odd";
            case LIFTED_CAPACITY -> "lifted capacity";
            case SUBSET_ROW -> "subset-row";
        };
    }

    /** "odd cut 7". */
    public static String name(Cut cut) {
        return family(cut.kind()) + " cut " + cut.id();
    }

    /** "z(δ(S)) = 0.5 &lt; 1", with whichever sign is true; without a solution, the bare inequality. */
    public static String inequality(Inequality row, @Nullable Relaxation solution) {
        String left =
                switch (row.kind()) {
                    case ODD, CAPACITY -> "z(δ(S))";
                    case LIFTED_ODD -> "stretches";
                    case LIFTED_CAPACITY -> "runs";
                    case SUBSET_ROW -> "pairs";
                };
        String right = row instanceof Inequality.OnZ cut
                ? Notation.rhs(cut.family(), cut.boundary())
                : Long.toString(row.rhs());
        String holds = row.atLeast() ? "≥" : "≤";
        if (solution == null) {
            return "%s %s %s".formatted(left, holds, right);
        }
        double lhs = row.lhs(solution);
        String broken = row.atLeast() ? "<" : ">";
        return "%s = %s %s %s"
                .formatted(left, Notation.number(lhs), row.violation(lhs) > Cut.MIN_VIOLATION ? broken : holds, right);
    }

    /** "S = {2, 5}" for a set of vertices, and "T = {1–2, 2–5}" for one of edges. Long ones are cut short. */
    public String set(Inequality row) {
        return row.servedEdges().isEmpty() ? "S = " + say.set(row.shore()) : "T = " + Notation.braces(members(row));
    }

    /** Every member, for a table that may be copied or exported. */
    String wholeSet(Inequality row) {
        return "{" + String.join(", ", members(row)) + "}";
    }

    /** Why real routes meet it. */
    String reason(Inequality row) {
        String set = set(row) + ". ";
        if (row instanceof Inequality.SubsetRow triple) {
            return set
                    + "Each is served once, so only one route can serve two of the three. The cut adds up the λ of such pairs, "
                    + (triple.memory().list().isEmpty()
                            ? "when served one right after the other."
                            : "when all that the route serves between them is in the cut's memory of %s."
                                    .formatted(Notation.count(
                                            triple.memory().list().size(), "edge")));
        }
        if (row instanceof Inequality.LiftedCapacity runs) {
            return set
                    + "These edges have demand %s, so ⌈%s / %s⌉ = %s must serve them. Each makes at least one unbroken run of services in T; the cut counts the runs, weighted by λ."
                            .formatted(
                                    say.load(demand(row)),
                                    say.load(demand(row)),
                                    say.load(instance.capacity()),
                                    Notation.count(runs.vehicles(), "vehicle"));
        }
        Boundary boundary = Boundary.of(instance, row.shore());
        String crossing =
                boundary.required() == 1 ? "1 required edge crosses" : boundary.required() + " required edges cross";
        return set
                + switch (row.kind()) {
                    case ODD ->
                        crossing
                                + " its boundary δ(S). Closed routes cross it an even number of times, so at least one more crossing is deadheaded.";
                    case LIFTED_ODD ->
                        crossing
                                + " its boundary δ(S), an odd number. So some stretch of deadheading, from one service or the depot to the next, has just one end in S. The cut counts those stretches, and not the ones that only pass through.";
                    default ->
                        "Its edges have demand %s, so k(S) = ⌈%s / %s⌉ = %s must go in and out: %d crossings of δ(S), of which services make %d."
                                .formatted(
                                        say.load(boundary.demand()),
                                        say.load(boundary.demand()),
                                        say.load(instance.capacity()),
                                        Notation.count(boundary.vehicles(), "vehicle"),
                                        2 * boundary.vehicles(),
                                        boundary.required());
                };
    }

    /** Of the edges in T, or of those that touch S. */
    long demand(Inequality row) {
        return row.servedEdges().isEmpty()
                ? Boundary.of(instance, row.shore()).demand()
                : row.servedEdges().stream()
                        .mapToLong(edge -> instance.edge(edge).demand())
                        .sum();
    }

    private List<String> members(Inequality row) {
        return row.servedEdges().isEmpty()
                ? say.vertices(row.shore())
                : row.servedEdges().stream().map(say::edge).toList();
    }
}
