package deadhead.explain;

import static java.util.stream.Collectors.joining;

import deadhead.model.Edge;
import deadhead.model.Instance;
import deadhead.model.Route;
import deadhead.model.Step;
import deadhead.trace.Event;
import deadhead.trace.branching.Constraint;
import deadhead.trace.branching.Quantity;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.state.Bounds;
import deadhead.trace.state.NodeState;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes numbers and symbols for reading, in the units of the instance's file. */
public final class Notation {
    private static final int MOST_LISTED = 8;

    private final Instance instance;
    private final boolean fileNames;
    private @Nullable BitSet parallel;
    private @Nullable List<String> labels;
    private @Nullable Notation forFiles;

    public Notation(Instance instance) {
        this(instance, false);
    }

    private Notation(Instance instance, boolean fileNames) {
        this.instance = instance;
        this.fileNames = fileNames;
    }

    /** The same with the file's own names of vertices, and no names of streets, for text that is read away from the map. */
    public Notation withFileNames() {
        if (forFiles == null) {
            forFiles = new Notation(instance, true);
        }
        return forFiles;
    }

    Instance instance() {
        return instance;
    }

    /** Two decimals, or more where two would make a fraction look whole. Never 0.49999999, never −0. */
    public static String number(double value) {
        return number(value, 2);
    }

    private static String number(double value, int leastDecimals) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "∞" : "−∞";
        }
        // The LP's noise goes first, or 0.875 would read 0.87 in one place and 0.88 in another.
        BigDecimal exact = BigDecimal.valueOf(value).setScale(leastDecimals + 5, RoundingMode.HALF_UP);
        BigDecimal rounded = exact.setScale(leastDecimals, RoundingMode.HALF_UP);
        for (int decimals = leastDecimals + 1;
                decimals <= 4 && rounded.stripTrailingZeros().scale() <= 0;
                decimals++) {
            rounded = exact.setScale(decimals, RoundingMode.HALF_UP);
        }
        return rounded.stripTrailingZeros().toPlainString().replace('-', '−');
    }

    /** What a reader sees of {@link #number(double)}. */
    public static double printed(double value) {
        return Arithmetic.read(number(value));
    }

    /** In per cent. While a whole unit of cost is open, it never reads 0. */
    public static String gap(Bounds bounds) {
        if (bounds.gap().isEmpty()) {
            return "–";
        }
        String percent = number(100 * bounds.gap().getAsDouble());
        return (percent.equals("0") && bounds.best() - bounds.lower() >= 1 ? "< 0.0001" : percent) + "%";
    }

    /** "1 cut", "3 cuts". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** "a, b and c", cut short when there are many. */
    public static String list(List<String> items) {
        if (items.size() > MOST_LISTED) {
            return String.join(", ", items.subList(0, MOST_LISTED - 2)) + " and " + (items.size() - MOST_LISTED + 2)
                    + " more";
        }
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    public static String node(int id) {
        return id == Event.NO_NODE ? "the best routes" : id == Event.ROOT ? "the root" : "node " + id;
    }

    /** "Node 4 (iteration 3)": which node a view shows, and which of its solutions. */
    public static String moment(NodeState node) {
        String name = capitalised(node(node.id()));
        if (node.id() == Event.NO_NODE) {
            return name;
        }
        String stage = node.lastEvent()
                .map(latest -> switch (latest.type()) {
                    case PRICED -> "iteration " + node.all(Event.Priced.class).size();
                    case RELAXED -> ((Event.Relaxed) latest).oneIndex() ? "one-index LP" : "master solved";
                    case CUTS_ADDED -> "before cuts";
                    case ENUMERATED -> "enumerated";
                    case POOL_SOLVED -> "pool solved";
                    case DIVED -> "diving";
                    case ROUTES_FOUND,
                            NODE_STARTED,
                            MEMORY_GROWN,
                            TRANSITIONS_DROPPED,
                            NODE_SOLVED,
                            NODE_OPENED,
                            BOUNDS_FIXED,
                            CANDIDATE_TRIED,
                            BRANCHED,
                            NODES_PRUNED,
                            DUAL_ASCENDED,
                            REPLIED,
                            FINISHED -> status(node.status());
                })
                .orElse(status(node.status()));
        return name + " (" + stage + ")";
    }

    public static String method(Cut.Method method) {
        return switch (method) {
            case COMPONENTS -> "connected components";
            case LOCAL_SEARCH -> "local search";
            case MAX_FLOW -> "maximum flow";
            case GOMORY_HU -> "Gomory-Hu tree";
            case MIP -> "integer program";
            case ENUMERATION -> "enumeration";
            case DUAL_ASCENT -> "the dual ascent";
            case BY_HAND -> "you";
            case SUPPLIED -> "your separator";
        };
    }

    public static String status(NodeState.Status status) {
        return switch (status) {
            case WAITING -> "unsolved";
            case SOLVING -> "being solved";
            case OPEN -> "open";
            case OPENING -> "being opened";
            case BRANCHED -> "branched";
            case PRUNED -> "pruned";
            case INFEASIBLE -> "infeasible";
            case INTEGER_ROUTES -> "real routes";
            case INTEGER_Z -> "integer z only";
        };
    }

    /** "≤ 0" or "≥ 1". */
    public static String side(Constraint constraint) {
        return (constraint.atLeast() ? "≥ " : "≤ ") + constraint.limit();
    }

    /** A cost, a bound, a dual or anything else in the units of cost. */
    public String cost(double value) {
        return number(inUnits(value), instance.units().costDecimals() + 2);
    }

    /** What a reader sees of {@link #cost}. */
    public double printedCost(double value) {
        return Arithmetic.read(cost(value));
    }

    public double inUnits(double cost) {
        return Double.isInfinite(cost) ? cost : instance.units().cost(cost).doubleValue();
    }

    public String load(long value) {
        return instance.units().demand(value).toPlainString();
    }

    /** For a label on the map, which has no room for a load of many decimals. */
    public String shortLoad(long value) {
        return load(value).replaceFirst("(\\.\\d{3})\\d{2,}", "$1…");
    }

    /** "5–11", with its position in the file where another edge has the same ends. */
    public String edge(int id) {
        if (parallel == null) {
            parallel = new BitSet();
            Map<List<Integer>, Integer> first = new HashMap<>();
            for (Edge edge : instance.edges()) {
                Integer twin = first.putIfAbsent(
                        List.of(Math.min(edge.u(), edge.v()), Math.max(edge.u(), edge.v())), edge.id());
                if (twin != null) {
                    parallel.set(twin);
                    parallel.set(edge.id());
                }
            }
        }
        return ends(id) + (parallel.get(id) ? " #" + (id + 1) : "");
    }

    String ends(int edge) {
        return vertex(instance.edge(edge).u()) + "–"
                + vertex(instance.edge(edge).v());
    }

    /** "5–11 (Mill Lane)": the edge in a sentence or a table. Many edges share a name, so the ends stay. */
    public String street(int edge) {
        String name = fileNames ? "" : StreetWords.name(instance, edge);
        return edge(edge) + (name.isEmpty() ? "" : " (" + name + ")");
    }

    /** The vertex's name, or a short label in place of a long id. */
    public String vertex(int vertex) {
        String name = instance.vertexName(vertex);
        if (fileNames || name.length() <= ShortLabels.SHORT) {
            return name;
        }
        if (labels == null) {
            labels = ShortLabels.of(instance.vertices());
        }
        return labels.get(vertex);
    }

    public String z(int edge) {
        return "z(" + edge(edge) + ")";
    }

    public String quantity(Quantity quantity) {
        return BranchWords.name(quantity, this);
    }

    public String constraint(Constraint constraint) {
        return quantity(constraint.quantity()) + " " + side(constraint);
    }

    public List<String> vertices(List<Integer> vertices) {
        return vertices.stream().map(this::vertex).toList();
    }

    /** "{2, 5, 7}", or by its complement where that is much shorter. */
    public String set(List<Integer> vertices) {
        int outside = instance.vertices().size() - vertices.size();
        if (vertices.size() > MOST_LISTED && outside < vertices.size()) {
            Set<Integer> inside = Set.copyOf(vertices);
            return "all but "
                    + braces(vertices(IntStream.range(0, instance.vertices().size())
                            .filter(vertex -> !inside.contains(vertex))
                            .boxed()
                            .toList()));
        }
        return braces(vertices(vertices));
    }

    /** "1→2". */
    public String step(Step step) {
        return vertex(step.from()) + "→" + vertex(step.to());
    }

    /** "1→2 2→3 3→2 (again)". */
    public String services(Route route) {
        Set<Integer> served = new HashSet<>();
        return route.steps().stream()
                .filter(Step::service)
                .map(step -> step(step) + (served.add(step.edge()) ? "" : " (again)"))
                .collect(joining("  "));
    }

    public static String braces(List<String> members) {
        int shown = Math.min(members.size(), 2 * MOST_LISTED);
        return "{" + String.join(", ", members.subList(0, shown))
                + (shown < members.size() ? ", … " + members.size() + " in all}" : "}");
    }
}
