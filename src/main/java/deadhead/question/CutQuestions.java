package deadhead.question;

import deadhead.explain.Notation;
import deadhead.explain.Table;
import deadhead.figure.map.MapScene;
import deadhead.model.Boundary;
import deadhead.model.Edge;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.question.Key.Option;
import deadhead.trace.Event.CutsAdded;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.state.SearchState;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Questions on the chapter's two families of cuts, asked of a z that separation has just cut off. */
record CutQuestions(Instance instance, EdgeValues z, Random random) {
    /** Every set of vertices is tried. */
    private static final int MOST_VERTICES = 12;

    /** The key lists them all. */
    private static final int MOST_VIOLATED = 12;

    static Optional<CutQuestions> at(SearchState state, Random random) {
        return state.last()
                .filter(event -> event instanceof CutsAdded
                        && state.instance().vertices().size() <= MOST_VERTICES)
                .map(event -> state.node(event.node()).relaxation())
                .map(Relaxation::z)
                .filter(z -> !z.fractional().isEmpty())
                .map(z -> new CutQuestions(state.instance(), z, random));
    }

    Optional<Question> oddCut() {
        int wanted = random.nextInt(2);
        return any(2, cuts -> cuts.rhs(Family.ODD) == wanted && cuts.set().required() > 0)
                .map(cuts -> new Question(
                        "The odd cut of S = %s is z(δ(S)) ≥ □. What is its right-hand side? It is 0 if the cut asks nothing."
                                .formatted(cuts.name()),
                        exhibit(/* withZ= */ false, cuts),
                        Key.number("" + wanted, oddSlips(cuts)),
                        cuts.boundary(),
                        cuts.oddCut()));
    }

    private static Option[] oddSlips(PrintedCuts cuts) {
        Boundary set = cuts.set();
        return new Option[] {
            Option.slip(
                    set.edges().size() % 2,
                    "Only the required edges of δ(S) count, since only they are sure to be crossed."),
            Option.slip(
                    (double) (cuts.touching().count() % 2), "An edge with both ends in S does not cross its boundary."),
            Option.slip(
                    set.required(),
                    "That is how many required edges cross. The cut asks only for the one crossing that makes them even.")
        };
    }

    Optional<Question> capacityCut() {
        int wanted = random.nextInt(3);
        return any(
                        2,
                        cuts -> Math.min(2, cuts.rhs(Family.CAPACITY)) == wanted
                                && cuts.set().vehicles() > 1)
                .map(cuts -> new Question(
                        "A vehicle carries Q = %d. The capacity cut of S = %s is z(δ(S)) ≥ □. What is its right-hand side?"
                                .formatted(instance.capacity(), cuts.name()),
                        exhibit(/* withZ= */ false, cuts),
                        Key.number("" + cuts.rhs(Family.CAPACITY), capacitySlips(cuts)),
                        cuts.boundary(),
                        cuts.vehicles(),
                        cuts.capacityCut()));
    }

    Option[] capacitySlips(PrintedCuts cuts) {
        Boundary set = cuts.set();
        long inside = cuts.touching()
                .filter(edge -> !set.edges().contains(edge.id()))
                .mapToLong(Edge::demand)
                .sum();
        double vehicles = (double) set.vehicles();
        return new Option[] {
            Option.slip(
                    2 * vehicles, "That is all the crossings. Services make some of them, and z counts only the rest."),
            Option.slip(vehicles - set.required(), "Each vehicle crosses twice: in, and out again."),
            Option.slip(2 * vehicles - set.edges().size(), "Only the required edges of δ(S) are subtracted."),
            Option.slip(
                    2.0 * instance.vehiclesFor(inside) - set.required(),
                    "That leaves out the demand of the edges of δ(S). A vehicle that serves one of them enters S too."),
            Option.slip(
                    2 * (vehicles - 1) - set.required(),
                    "That is one vehicle too few. The demand over Q is rounded up.")
        };
    }

    Optional<Question> violation() {
        List<List<Family>> outcomes = List.of(List.of(), List.of(Family.ODD), List.of(Family.CAPACITY), Family.CUTSETS);
        List<String> texts = List.of("Neither", "The odd cut", "The capacity cut", "Both");
        int wanted = random.nextInt(outcomes.size());
        // A set whose cuts both ask nothing would be no question.
        // The odd cut alone is violated mostly at a single vertex.
        return any(
                        1,
                        cuts -> cuts.isFair()
                                && cuts.violated().equals(outcomes.get(wanted))
                                && Family.CUTSETS.stream().anyMatch(family -> cuts.rhs(family) > 0))
                .map(cuts -> new Question(
                        "A vehicle carries Q = %d. Which cuts of S = %s does this z violate?"
                                .formatted(instance.capacity(), cuts.name()),
                        exhibit(/* withZ= */ true, cuts),
                        new Key(
                                Key.Form.ONE_OF,
                                IntStream.range(0, texts.size())
                                        .mapToObj(i -> new Option(
                                                texts.get(i), i == wanted, equalitySlip(cuts, outcomes.get(i))))
                                        .toList()),
                        cuts.working()));
    }

    private static String equalitySlip(PrintedCuts cuts, List<Family> claimed) {
        return claimed.stream()
                        .anyMatch(family -> Math.abs(family.on(cuts.set()).violation(cuts.z())) < Cut.MIN_VIOLATION)
                ? "A cut that z meets with equality is not violated."
                : "";
    }

    Optional<Question> violatedSet() {
        List<PrintedCuts> sets = sets(1, MOST_VERTICES).toList();
        List<PrintedCuts> violated =
                sets.stream().filter(cuts -> !cuts.violated().isEmpty()).toList();
        if (violated.isEmpty()
                || violated.size() > MOST_VIOLATED
                || violated.get(0).set().vertices().size() > 4
                || !sets.stream().allMatch(PrintedCuts::isFair)) {
            return Optional.empty();
        }
        PrintedCuts smallest = violated.get(0);
        String hint = "Look for a set that little deadheading leaves. The smallest here is S = %s."
                .formatted(smallest.name());
        return Optional.of(new Question(
                "A vehicle carries Q = %d, and the depot is vertex %s. Find a set S of vertices, without the depot, whose odd or capacity cut this z violates. Any such set counts."
                        .formatted(instance.capacity(), instance.vertexName(instance.depot())),
                new Exhibit.OnMap(instance, z, List.of(), List.of(), table(/* withZ= */ true)),
                new Key(
                        Key.Form.VERTEX_SET,
                        sets.stream()
                                .map(cuts -> new Option(cuts.name(), violated.contains(cuts), cuts.summary()))
                                .toList()),
                Stream.concat(Stream.of(hint), Arrays.stream(smallest.working()))
                        .toList()));
    }

    /** A set that hangs together and is small enough for paper. */
    private Optional<PrintedCuts> any(int fewestVertices, Predicate<PrintedCuts> wanted) {
        List<PrintedCuts> suitable = sets(fewestVertices, 5)
                .filter(cuts -> wanted.test(cuts) && isConnected(cuts.set().vertices()))
                .toList();
        return suitable.isEmpty() ? Optional.empty() : Optional.of(suitable.get(random.nextInt(suitable.size())));
    }

    /** Every set of such a size without the depot, the smallest first. */
    private Stream<PrintedCuts> sets(int least, int most) {
        EdgeValues printed = EdgeValues.of(z.size(), edge -> Notation.printed(z.get(edge)));
        return LongStream.range(1, 1L << instance.vertices().size())
                .filter(bits -> Long.bitCount(bits) >= least && Long.bitCount(bits) <= most)
                .mapToObj(bits -> BitSet.valueOf(new long[] {bits}))
                .filter(set -> !set.get(instance.depot()))
                .sorted(Comparator.comparingInt(BitSet::cardinality))
                .map(set -> new PrintedCuts(instance, Boundary.of(instance, set), z, printed));
    }

    private boolean isConnected(List<Integer> set) {
        Set<Integer> reached = new HashSet<>(List.of(set.get(0)));
        for (int round = 1; round < set.size(); round++) {
            instance.edges().stream()
                    .filter(edge -> set.contains(edge.u()) && set.contains(edge.v()))
                    .filter(edge -> reached.contains(edge.u()) || reached.contains(edge.v()))
                    .forEach(edge -> reached.addAll(List.of(edge.u(), edge.v())));
        }
        return reached.size() == set.size();
    }

    Exhibit exhibit(boolean withZ, PrintedCuts cuts) {
        return new Exhibit.OnMap(
                instance,
                withZ ? z : null,
                List.of(),
                List.of(MapScene.Emphasis.ofVertices("the set S", cuts.set().vertices())),
                table(withZ));
    }

    private Table table(boolean withZ) {
        Notation say = new Notation(instance);
        int columns = withZ ? 3 : 2;
        return Table.of(
                instance.edges().stream()
                        .map(edge -> List.of(
                                        say.edge(edge.id()),
                                        edge.required() ? say.load(edge.demand()) : "not required",
                                        Notation.number(z.get(edge.id())))
                                .subList(0, columns)),
                Stream.of("Edge", "Demand", "zₑ").limit(columns).toArray(String[]::new));
    }
}
