package deadhead.question;

import deadhead.explain.Notation;
import deadhead.explain.Table;
import deadhead.model.Route;
import deadhead.model.Step;
import deadhead.question.Key.Option;
import deadhead.trace.state.Neighbourhoods;
import deadhead.trace.state.SearchState;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compares the labels of two partial routes, which are beginnings of the master's routes, under one iteration's duals. */
record DominanceQuestion(SearchState state, Random random) {
    private static final int MOST_SERVICES = 3;

    /** The conditions under which one label dominates another. */
    private enum Condition {
        COST("is no dearer", "is dearer"),
        LOAD("is no heavier", "is heavier"),
        MEMORY("remembers nothing more", "remembers an edge that the other may still serve");

        final String held;
        final String broken;

        Condition(String held, String broken) {
            this.held = held;
            this.broken = broken;
        }
    }

    private record PartialRoute(Route walk, double cost, long load, SortedSet<Integer> memory) {
        Step last() {
            return walk.steps().get(walk.steps().size() - 1);
        }

        /** What keeps this label from dominating the other. */
        List<Condition> failures(PartialRoute other) {
            return Arrays.stream(Condition.values())
                    .filter(condition -> switch (condition) {
                        case COST -> cost > other.cost;
                        case LOAD -> load > other.load;
                        case MEMORY -> !other.memory.containsAll(memory);
                    })
                    .toList();
        }
    }

    /** The first label either dominates the second, or fails on just one condition. They are then named at random. */
    Optional<Question> ask() {
        List<Condition> wanted = random.nextInt(5) < 3
                ? List.of()
                : List.of(List.of(Condition.values()).get(random.nextInt(3)));
        boolean swap = random.nextBoolean();
        List<PartialRoute> labels = labels();
        for (PartialRoute first : labels) {
            for (PartialRoute second : labels) {
                if (first.last().equals(second.last())
                        && Math.abs(first.cost - second.cost) > 2 * Key.TOLERANCE
                        && first.memory.size() + second.memory.size() > 2
                        && first.failures(second).equals(wanted)
                        && !second.failures(first).isEmpty()) {
                    return Optional.of(swap ? question(second, first) : question(first, second));
                }
            }
        }
        return Optional.empty();
    }

    private Question question(PartialRoute a, PartialRoute b) {
        String ofA = verdict("A", "B", a.failures(b));
        String ofB = verdict("B", "A", b.failures(a));
        boolean neither = !a.failures(b).isEmpty() && !b.failures(a).isEmpty();
        return new Question(
                "Two partial routes, A in blue and B in orange, both end by serving %s. Does the label of one dominate the other's?"
                        .formatted(say().step(a.last())),
                new Exhibit.OnMap(
                        state.instance(),
                        null,
                        List.of(a.walk, b.walk),
                        List.of(),
                        Table.of(
                                Stream.of(row("A", a), row("B", b)),
                                "Label",
                                "Has served",
                                "Reduced cost",
                                "Load",
                                "Memory")),
                new Key(
                        Key.Form.ONE_OF,
                        List.of(
                                new Option("A dominates B", a.failures(b).isEmpty(), "All three conditions must hold."),
                                new Option("B dominates A", b.failures(a).isEmpty(), "All three conditions must hold."),
                                new Option(
                                        "Neither",
                                        neither,
                                        "A label need not be better on all three. It is enough to be no worse."))),
                "A label dominates another when every way to finish the other is open to it too, and costs no more. So its reduced cost and its load must be no larger, and its memory a subset.",
                ofA,
                ofB);
    }

    private static String verdict(String label, String other, List<Condition> failures) {
        return failures.isEmpty()
                ? "%s %s, so it dominates %s."
                        .formatted(
                                label,
                                Notation.list(Arrays.stream(Condition.values())
                                        .map(each -> each.held)
                                        .toList()),
                                other)
                : "%s %s, so it does not dominate %s."
                        .formatted(
                                label,
                                Notation.list(failures.stream()
                                        .map(each -> each.broken)
                                        .toList()),
                                other);
    }

    private List<String> row(String name, PartialRoute label) {
        return List.of(
                name,
                say().services(label.walk),
                Notation.number(label.cost),
                say().load(label.load),
                Notation.braces(label.memory.stream().map(say()::edge).toList()));
    }

    private List<PartialRoute> labels() {
        Neighbourhoods sets = Neighbourhoods.ofSize(
                state.instance(), state.settings().pricing().ng());
        return PricingQuestions.iteration(state).stream()
                .flatMap(iteration -> iteration.master().columns().stream()
                        .flatMap(DominanceQuestion::beginnings)
                        .distinct()
                        .filter(walk -> Double.isFinite(iteration.duals().reducedCost(walk)))
                        .map(walk -> new PartialRoute(
                                walk,
                                Notation.printed(iteration.duals().reducedCost(walk)),
                                walk.load(state.instance()),
                                memory(walk, sets))))
                .toList();
    }

    /** The route up to its second service, and up to each later one. */
    private static Stream<Route> beginnings(Route route) {
        return IntStream.range(0, route.steps().size())
                .filter(last -> route.steps().get(last).service())
                .limit(MOST_SERVICES)
                .skip(1)
                .mapToObj(last -> new Route(route.steps().subList(0, last + 1)))
                .filter(Route::isElementary);
    }

    /** After each service e, the memory is (memory ∩ N(e)) ∪ {e}. */
    private static SortedSet<Integer> memory(Route walk, Neighbourhoods sets) {
        SortedSet<Integer> memory = new TreeSet<>();
        for (int edge : walk.services()) {
            memory.retainAll(sets.of(edge));
            memory.add(edge);
        }
        return memory;
    }

    private Notation say() {
        return new Notation(state.instance());
    }
}
