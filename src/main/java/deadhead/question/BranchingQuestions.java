package deadhead.question;

import static java.util.stream.Collectors.joining;

import deadhead.explain.Arithmetic;
import deadhead.explain.Notation;
import deadhead.explain.Ranking;
import deadhead.explain.Table;
import deadhead.figure.map.MapScene;
import deadhead.model.EdgeValues;
import deadhead.question.Key.Option;
import deadhead.trace.Event.CandidateTried;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Trial;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Questions on how a node is split, asked when it has been opened. */
record BranchingQuestions(SearchState state, Random random) {
    private static final int LEAST_CANDIDATES = 3;
    private static final int WHOLE_PARTS = 4;

    Optional<Question> edge() {
        return zOfOpenedNode().flatMap(this::edge);
    }

    private Optional<Question> edge(EdgeValues z) {
        List<Integer> fractional = z.fractional();
        List<Integer> nearest = nearest(fractional, edge -> distance(Notation.printed(z.get(edge))));
        boolean fair = nearest.equals(nearest(fractional, edge -> distance(z.get(edge))));
        if (fractional.size() < LEAST_CANDIDATES || 2 * nearest.size() > fractional.size() || !fair) {
            return Optional.empty();
        }
        String target = Notation.number(state.settings().branches().targetFraction());
        return Optional.of(new Question(
                "This node is opened, and strong branching is off. The rule takes the edge whose zₑ has the fraction nearest to %s. Which edge is branched on? If some tie, any of them counts."
                        .formatted(target),
                exhibit(z, List.of()),
                new Key(
                        Key.Form.ONE_OF,
                        deadheaded(z)
                                .map(edge -> option(edge, nearest.contains(edge), whyNotNearest(z, edge, target)))
                                .toList()),
                "Only the part after the decimal point counts. Its distance from %s is:".formatted(target),
                fractional.stream()
                        .map(edge -> "%s for %s"
                                .formatted(Notation.number(distance(Notation.printed(z.get(edge)))), say().edge(edge)))
                        .collect(joining(", ", "", ".")),
                nearest.size() == 1
                        ? "So it is %s.".formatted(say().edge(nearest.get(0)))
                        : "%s tie, and the solver takes the first of them in the file."
                                .formatted(Notation.list(
                                        nearest.stream().map(say()::edge).toList()))));
    }

    /** The whole part is drawn first, since the solver's own choice nearly always lies between 0 and 1. */
    Optional<Question> constraints() {
        int whole = random.nextInt(WHOLE_PARTS);
        return zOfOpenedNode()
                .flatMap(z -> state.awaitsBranching().orElseThrow().candidates().stream()
                        .filter(candidate -> candidate.below() == whole)
                        .findFirst()
                        .map(branching -> constraints(z, branching)));
    }

    private Question constraints(EdgeValues z, Branching branching) {
        String value = Notation.number(branching.value());
        int below = branching.below();
        int above = branching.above();
        List<Option> options = new ArrayList<>(List.of(
                Option.correct("zₑ ≤ %d and zₑ ≥ %d".formatted(below, above)),
                Option.wrong(
                        "zₑ = %d and zₑ = %d".formatted(below, above),
                        "That would lose the solutions that deadhead the edge %d times or more.".formatted(above + 1)),
                Option.wrong(
                        "zₑ ≥ %d and zₑ ≤ %d".formatted(below, above),
                        "Both children would keep zₑ = %s, so nothing would change.".formatted(value)),
                Option.wrong(
                        "zₑ ≤ %s and zₑ ≥ %s".formatted(value, value),
                        "Both children would keep zₑ = %s. It must be rounded.".formatted(value)),
                Option.wrong(
                        "zₑ ≤ %d and zₑ ≥ %d".formatted(above, above + 1),
                        "The first child would keep zₑ = %s.".formatted(value))));
        Collections.shuffle(options, random);
        return new Question(
                "Suppose that this node branches on the edge e = %s. Which two constraints do its children get?"
                        .formatted(say().edge(edgeOf(branching))),
                exhibit(z, List.of(MapScene.Emphasis.ofEdges("the edge e", List.of(edgeOf(branching))))),
                new Key(Key.Form.ONE_OF, options),
                "zₑ = %s, but real routes deadhead an edge a whole number of times.".formatted(value),
                "By (VI.1) one child gets zₑ ≤ ⌊%1$s⌋ = %2$d, and by (VI.2) the other gets zₑ ≥ ⌈%1$s⌉ = %3$d."
                        .formatted(value, below, above),
                "Neither child allows %s, and every real solution is in one of them.".formatted(value));
    }

    /** Asked when the last candidate has been tried. */
    Optional<Question> winner() {
        NodeState node = state.current();
        List<Trial> trials = node.trials();
        boolean allTried = state.last(CandidateTried.class).isPresent()
                && trials.size()
                        == Ranking.at(node, state.settings()).shortlisted().size();
        if (!allTried
                || trials.size() < LEAST_CANDIDATES
                || !trials.stream().allMatch(trial -> Double.isFinite(trial.left() + trial.right()))) {
            return Optional.empty();
        }
        List<Trial> ranked = trials.stream()
                .sorted(Comparator.comparingDouble(this::score).reversed())
                .toList();
        Trial winner = ranked.get(0);
        if (score(winner) - score(ranked.get(1)) < 3 * Key.TOLERANCE) {
            return Optional.empty();
        }
        List<Integer> edges =
                trials.stream().map(trial -> edgeOf(trial.branching())).toList();
        List<String> working =
                new ArrayList<>(trials.stream().map(this::arithmetic).toList());
        working.add("The largest σ wins, since that branching lifts the bounds most: %s."
                .formatted(say().edge(edgeOf(winner.branching()))));
        return Optional.of(new Question(
                "Strong branching has estimated both children of each candidate. It scores them by (VI.4): σ = %s · the smaller + %s · the larger. Which candidate wins?"
                        .formatted(Notation.number(alpha()), Notation.number(1 - alpha())),
                new Exhibit.OnMap(
                        state.instance(),
                        node.relaxation() == null ? null : node.relaxation().z(),
                        List.of(),
                        List.of(MapScene.Emphasis.ofEdges("candidate", edges)),
                        Table.of(
                                trials.stream()
                                        .map(trial -> List.of(
                                                say().edge(edgeOf(trial.branching())),
                                                Notation.number(trial.left()),
                                                Notation.number(trial.right()))),
                                "Edge",
                                "Child ≤",
                                "Child ≥")),
                new Key(
                        Key.Form.ONE_OF,
                        trials.stream()
                                .map(trial -> option(
                                        edgeOf(trial.branching()), trial.equals(winner), whyNotWinner(trial, ranked)))
                                .toList()),
                working));
    }

    /** Empty with strong branching, which would not go by the fraction alone. */
    private Optional<EdgeValues> zOfOpenedNode() {
        return state.awaitsBranching()
                .filter(opened -> !state.settings().branches().strong()
                        && !opened.candidates().isEmpty())
                .map(opened -> state.node(opened.node()).relaxation())
                .map(Relaxation::z);
    }

    private double distance(double value) {
        return Math.abs(value - Math.floor(value) - state.settings().branches().targetFraction());
    }

    private static List<Integer> nearest(List<Integer> edges, IntToDoubleFunction distance) {
        double least = edges.stream().mapToDouble(distance::applyAsDouble).min().orElse(0);
        return edges.stream()
                .filter(edge -> distance.applyAsDouble(edge) < least + 1e-6)
                .toList();
    }

    private static String whyNotNearest(EdgeValues z, int edge, String target) {
        return EdgeValues.isFractional(z.get(edge))
                ? "Another fraction is nearer to %s. The part before the decimal point does not count."
                        .formatted(target)
                : "Its zₑ is whole, so a branch on it would leave this solution in one of the children.";
    }

    private double alpha() {
        return state.settings().branches().alpha();
    }

    private double score(Trial trial) {
        return alpha() * Notation.printed(smaller(trial)) + (1 - alpha()) * Notation.printed(larger(trial));
    }

    private static double smaller(Trial trial) {
        return Math.min(trial.left(), trial.right());
    }

    private static double larger(Trial trial) {
        return Math.max(trial.left(), trial.right());
    }

    private String arithmetic(Trial trial) {
        return "%s: σ = %s · %s + %s · %s %s"
                .formatted(
                        say().edge(edgeOf(trial.branching())),
                        Notation.number(alpha()),
                        Notation.number(smaller(trial)),
                        Notation.number(1 - alpha()),
                        Notation.number(larger(trial)),
                        Arithmetic.gives(
                                Notation.printed(alpha()) * Notation.printed(smaller(trial))
                                        + Notation.printed(1 - alpha()) * Notation.printed(larger(trial)),
                                Notation.number(score(trial))));
    }

    private static String whyNotWinner(Trial trial, List<Trial> ranked) {
        if (ranked.stream().allMatch(other -> larger(other) <= larger(trial))) {
            return "It has the largest single estimate, but σ weighs both children.";
        }
        if (ranked.stream().allMatch(other -> smaller(other) <= smaller(trial))) {
            return "It would win by the smaller estimate alone, but σ weighs both children.";
        }
        return trial.equals(ranked.get(ranked.size() - 1))
                ? "That is the lowest σ. We minimise the cost, but we want the bounds to be high."
                : "";
    }

    private Option option(int edge, boolean right, String remark) {
        return new Option(say().edge(edge), right, remark).pickedBy(new Selection.OfEdge(edge));
    }

    private Exhibit exhibit(EdgeValues z, List<MapScene.Emphasis> outlines) {
        return new Exhibit.OnMap(
                state.instance(),
                z,
                List.of(),
                outlines,
                Table.of(
                        deadheaded(z).map(edge -> List.of(say().edge(edge), Notation.number(z.get(edge)))),
                        "Edge",
                        "zₑ"));
    }

    private static Stream<Integer> deadheaded(EdgeValues z) {
        return IntStream.range(0, z.size())
                .filter(edge -> z.get(edge) > EdgeValues.TOLERANCE)
                .boxed();
    }

    private static int edgeOf(Branching branching) {
        return branching.quantity().members().get(0);
    }

    private Notation say() {
        return new Notation(state.instance());
    }
}
