package deadhead.explain;

import deadhead.model.Boundary;
import deadhead.model.Instance;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.DisjointPath;
import deadhead.trace.relaxation.Inequality;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.relaxation.Relaxation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts a cut of any family into words and arithmetic. */
public final class CutWords {
    private static final String LIFTED =
            "A stronger form that counts what the routes do rather than z. It needs the %s cuts on. Not in the chapter.";

    private final Instance instance;
    private final Notation say;

    public CutWords(Instance instance) {
        this(new Notation(instance));
    }

    CutWords(Notation say) {
        this.say = say;
        instance = say.instance();
    }

    public static String family(Family family) {
        return switch (family) {
            case ODD -> "odd";
            case CAPACITY -> "capacity";
            case LIFTED_ODD -> "lifted odd";
            case LIFTED_CAPACITY -> "lifted capacity";
            case SUBSET_ROW -> "subset-row";
            case DISJOINT_PATH -> "disjoint-path";
        };
    }

    /** One sentence for the settings. */
    public static String help(Family family) {
        return switch (family) {
            case ODD -> "An odd number of required edges across a boundary forces one deadhead crossing.";
            case CAPACITY -> "Enough vehicles must enter a set to carry its demand.";
            case LIFTED_ODD -> LIFTED.formatted("odd");
            case LIFTED_CAPACITY, DISJOINT_PATH ->
                LIFTED.formatted("capacity")
                        + " Where demands have many digits, as on a street map, it also turns on disjoint-path cuts.";

            case SUBSET_ROW -> "Of three required edges, only one route can serve two. Not in the chapter.";
        };
    }

    /** "odd cut 7". */
    public static String name(Cut cut) {
        return family(cut.family()) + " cut " + cut.id();
    }

    /** What the cut counts. */
    public static String leftSide(Inequality row) {
        return switch (row.family()) {
            case ODD, CAPACITY -> "z(δ(S))";
            case LIFTED_ODD -> "stretches";
            case LIFTED_CAPACITY -> "runs";
            case SUBSET_ROW -> "pairs";
            case DISJOINT_PATH ->
                "z(δ(S′)) + %sz(δ(S))"
                        .formatted(row instanceof DisjointPath cut && cut.weight() != 1 ? cut.weight() + "·" : "");
        };
    }

    /** "z(δ(S)) = 0.5 &lt; 1", with whichever sign is true; without a solution, the bare inequality. */
    public static String inequality(Inequality row, @Nullable Relaxation solution) {
        String right = Notation.number((double) row.rhs());
        if (row instanceof Inequality.Cutset cut && cut.family() == Family.CAPACITY) {
            right = "2·%d − %d = %s"
                    .formatted(cut.boundary().vehicles(), cut.boundary().required(), right);
        }
        return inequality(row, right, solution);
    }

    /** The same, without the sum behind the right side. */
    static String briefly(Inequality row, @Nullable Relaxation solution) {
        return inequality(row, Notation.number((double) row.rhs()), solution);
    }

    private static String inequality(Inequality row, String right, @Nullable Relaxation solution) {
        String left = leftSide(row);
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
        return row.servedEdges().isEmpty() ? "S = " + say.set(row.vertices()) : "T = " + Notation.braces(members(row));
    }

    /** Every member, for a table that may be copied or exported. */
    String wholeSet(Inequality row) {
        String set = "{" + String.join(", ", members(row)) + "}";
        return row.outerVertices().isEmpty()
                ? set
                : set + " in {" + String.join(", ", say.vertices(row.outerVertices())) + "}";
    }

    /** Why real routes meet it. */
    public String reason(Inequality row) {
        int required = Boundary.of(instance, row.vertices()).required();
        String crossing =
                (required == 1 ? "1 required edge crosses" : required + " required edges cross") + " its boundary δ(S)";
        long vehicles = instance.vehiclesFor(demand(row));
        String demand = say.load(demand(row));
        String needed =
                "⌈%s / %s⌉ = %s".formatted(demand, say.load(instance.capacity()), Notation.count(vehicles, "vehicle"));
        return set(row) + ". "
                + switch (row.family()) {
                    case ODD ->
                        crossing
                                + ". Closed routes cross it an even number of times, so at least one more crossing is deadheaded.";
                    case CAPACITY ->
                        "Its edges have demand %s, so k(S) = %s must go in and out: %d crossings of δ(S), of which services make %d."
                                .formatted(demand, needed, 2 * vehicles, required);
                    case LIFTED_ODD ->
                        crossing
                                + ", an odd number. So some stretch of deadheading, from one service or the depot to the next, has just one end in S. The cut counts those stretches, and not the ones that only pass through.";
                    case LIFTED_CAPACITY ->
                        "These edges have demand %s, so %s must serve them. Each makes at least one unbroken run of services in T; the cut counts the runs, weighted by λ."
                                .formatted(demand, needed);
                    case DISJOINT_PATH -> onTheWay((DisjointPath) row, needed);
                    case SUBSET_ROW ->
                        "Each is served once, so only one route can serve two of the three. The cut adds up the λ of such pairs, "
                                + (row.remembered().isEmpty()
                                        ? "when served one right after the other."
                                        : "when all that the route serves between them is in the cut's memory of %s."
                                                .formatted(Notation.count(
                                                        row.remembered().size(), "edge")));
                };
    }

    private String onTheWay(DisjointPath cut, String vehicles) {
        return "Its edges need k(S) = %s, with only %s to spare. That is too little to serve their way out of the larger set S′. So either S is entered once more, or z(δ(S′)) ≥ %d. The cut allows both."
                .formatted(vehicles, say.load(cut.room()), cut.needed());
    }

    /** Of the edges in T, or of those that touch S. */
    long demand(Inequality row) {
        return row.servedEdges().isEmpty()
                ? Boundary.of(instance, row.vertices()).demand()
                : row.servedEdges().stream()
                        .mapToLong(edge -> instance.edge(edge).demand())
                        .sum();
    }

    private List<String> members(Inequality row) {
        return row.servedEdges().isEmpty()
                ? say.vertices(row.vertices())
                : row.servedEdges().stream().map(say::edge).toList();
    }
}
