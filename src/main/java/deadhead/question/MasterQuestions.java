package deadhead.question;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import deadhead.explain.Arithmetic;
import deadhead.explain.Notation;
import deadhead.explain.Table;
import deadhead.figure.map.MapScene;
import deadhead.model.Edge;
import deadhead.model.EdgeValues;
import deadhead.model.Route;
import deadhead.question.Key.Option;
import deadhead.trace.Event.Priced;
import deadhead.trace.relaxation.Relaxation.Share;
import deadhead.trace.state.SearchState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Questions on the routes that a master mixes, and on its duals. */
record MasterQuestions(SearchState state, Random random) {
    private static final int LEAST_ROUTES = 4;
    private static final int MOST_ROUTES = 9;
    private static final int SMOOTHED_ITERATIONS = 3;
    private static final double INERTIA = 0.8;

    /** From λ back to the variables of the compact model. */
    Optional<Question> deadheading() {
        return routes().flatMap(routes -> draw(
                        state.instance().edges().stream().map(Edge::id),
                        edge -> isTelling(routes, route -> route.deadheads(edge)))
                .map(edge -> sum(
                        routes,
                        "A master mixes these routes. Its link row says zₑ ≥ Σᵣ bᵣₑ λᵣ, where route r deadheads the edge e bᵣₑ times. What is the least zₑ for e = %s?"
                                .formatted(say().edge(edge)),
                        List.of(edge),
                        route -> route.deadheads(edge),
                        "how often it deadheads e",
                        Listed.DEADHEADING,
                        slip(
                                routes,
                                route -> Math.min(1, route.deadheads(edge)),
                                "A route that deadheads e twice counts twice."))));
    }

    Optional<Question> subsetRow() {
        List<Integer> required =
                state.instance().requiredEdges().stream().map(Edge::id).toList();
        Stream<List<Integer>> triples = required.stream()
                .flatMap(e -> required.stream()
                        .filter(f -> f > e)
                        .flatMap(f -> required.stream().filter(g -> g > f).map(g -> List.of(e, f, g))));
        return routes().flatMap(routes -> draw(triples, edges -> isTelling(routes, route -> serves(route, edges) / 2))
                .map(edges -> sum(
                        routes,
                        "A master mixes these routes. The subset-row cut on the edges T = %s says Σᵣ ⌊sᵣ / 2⌋ λᵣ ≤ 1, where route r makes sᵣ services in T. What is its left side here?"
                                .formatted(Notation.braces(
                                        edges.stream().map(say()::edge).toList())),
                        edges,
                        route -> serves(route, edges) / 2,
                        "half of its services in T, rounded down",
                        Listed.SERVICES,
                        slip(
                                routes,
                                route -> Math.min(1, serves(route, edges)),
                                "A route with one service in T counts for nothing."),
                        Option.slip(1.5, "That is the sum without rounding down, which the cover rows make 1.5."))));
    }

    Optional<Question> ryanFoster() {
        return routes().flatMap(routes -> draw(
                        routes.stream()
                                .map(share -> share.route().services())
                                .flatMap(served -> IntStream.range(1, served.length)
                                        .mapToObj(i -> List.of(served[i - 1], served[i]))),
                        pair -> isTelling(routes, route -> route.successions(pair.get(0), pair.get(1))))
                .map(pair -> sum(
                        routes,
                        "A master mixes these routes. next(e, f) counts how often e = %s and f = %s are served one right after the other, in either order. What is it here?"
                                .formatted(say().edge(pair.get(0)), say().edge(pair.get(1))),
                        pair,
                        route -> route.successions(pair.get(0), pair.get(1)),
                        "how often it serves e and f with no service between",
                        Listed.SERVICES,
                        slip(
                                routes,
                                route -> Math.min(1, serves(route, pair) / 2),
                                "That counts every route that serves both, also with other services between."))));
    }

    /** The run's own duals, whether or not it smooths them. */
    Optional<Question> smoothing() {
        List<Priced> iterations = state.current().all(Priced.class);
        if (PricingQuestions.iteration(state).isEmpty()
                || iterations.size() < SMOOTHED_ITERATIONS
                || iterations.stream().anyMatch(priced -> priced.artificial() || priced.detail() == null)) {
            return Optional.empty();
        }
        IntFunction<List<Double>> rewards =
                edge -> iterations.subList(iterations.size() - SMOOTHED_ITERATIONS, iterations.size()).stream()
                        .map(priced -> Notation.printed(requireNonNull(
                                        requireNonNull(priced.detail()).master().duals())
                                .reward()
                                .get(edge)))
                        .toList();
        return draw(
                        state.instance().requiredEdges().stream().map(Edge::id),
                        edge -> Set.copyOf(rewards.apply(edge)).size() == SMOOTHED_ITERATIONS
                                && survivesRounding(rewards.apply(edge)))
                .map(edge -> smoothing(edge, rewards.apply(edge)));
    }

    /** A student may round the second average or not. */
    private static boolean survivesRounding(List<Double> own) {
        double second = mix(own.get(0), own.get(1), INERTIA);
        return Printed.alike(mix(second, own.get(2), INERTIA), mix(Notation.printed(second), own.get(2), INERTIA));
    }

    private Question smoothing(int edge, List<Double> own) {
        double second = mix(own.get(0), own.get(1), INERTIA);
        double third = mix(second, own.get(2), INERTIA);
        String rule = "%s · %s + %s · %s";
        String old = Notation.number(INERTIA);
        String fresh = Notation.number(1 - INERTIA);
        return new Question(
                "Dual smoothing shows pricing a running average. It starts at the first dual, and then takes %s of the old average and %s of the master's new dual. Which reward for e = %s does pricing see in the third of these iterations? Give two decimals."
                        .formatted(old, fresh, say().edge(edge)),
                new Exhibit.OnMap(
                        state.instance(),
                        null,
                        List.of(),
                        List.of(MapScene.Emphasis.ofEdges("the edge e", List.of(edge))),
                        Table.of(
                                IntStream.range(0, own.size())
                                        .mapToObj(i -> List.of(
                                                List.of("First", "Second", "Third")
                                                        .get(i),
                                                Notation.number(own.get(i)))),
                                "Iteration",
                                "The master's πₑ")),
                Key.number(
                        Notation.number(third),
                        Option.slip(
                                mix(own.get(1), own.get(2), INERTIA),
                                "That mixes in the second dual itself, and not the average after it."),
                        Option.slip(
                                mix(mix(own.get(0), own.get(1), 1 - INERTIA), own.get(2), 1 - INERTIA),
                                "The weights are swapped. The old average has the larger one.")),
                "second: " + rule.formatted(old, Printed.term(own.get(0)), fresh, Printed.term(own.get(1))) + " "
                        + Arithmetic.gives(second, Notation.number(second)),
                "third: " + rule.formatted(old, Printed.term(second), fresh, Printed.term(own.get(2))) + " "
                        + Arithmetic.gives(mix(Notation.printed(second), own.get(2), INERTIA), Notation.number(third)));
    }

    private static double mix(double old, double latest, double inertia) {
        return inertia * old + (1 - inertia) * latest;
    }

    /** Those of an iteration that is not the last, whose master other questions print. */
    private Optional<List<Share>> routes() {
        return PricingQuestions.iteration(state)
                .filter(iteration -> iteration.best() != null)
                .map(iteration -> iteration.master().used())
                .filter(routes -> routes.size() >= LEAST_ROUTES && routes.size() <= MOST_ROUTES);
    }

    /** Whether several routes count, their sum is fractional, and the rounded λ give it too. */
    private static boolean isTelling(List<Share> routes, ToIntFunction<Route> coefficient) {
        double exact = routes.stream()
                .mapToDouble(share -> coefficient.applyAsInt(share.route()) * share.lambda())
                .sum();
        return terms(routes, coefficient).size() > 1
                && EdgeValues.isFractional(exact)
                && Printed.alike(exact, Printed.total(terms(routes, coefficient)));
    }

    private Question sum(
            List<Share> routes,
            String text,
            List<Integer> edges,
            ToIntFunction<Route> coefficient,
            String meaning,
            Listed listed,
            Option... slips) {
        List<String> counted = IntStream.range(0, routes.size())
                .filter(i -> coefficient.applyAsInt(routes.get(i).route()) > 0)
                .mapToObj(i ->
                        name(i) + " has " + coefficient.applyAsInt(routes.get(i).route()))
                .toList();
        return new Question(
                text,
                new Exhibit.OnMap(
                        state.instance(),
                        null,
                        List.of(),
                        List.of(MapScene.Emphasis.ofEdges("asked about", edges)),
                        Table.of(
                                IntStream.range(0, routes.size()).mapToObj(i -> row(i, routes.get(i), listed)),
                                "Route",
                                "λ",
                                listed == Listed.SERVICES ? "Serves, in order" : "Deadheads")),
                Key.number(Notation.number(Printed.total(terms(routes, coefficient))), slips),
                "A route's coefficient is %s: %s, and the others 0.".formatted(meaning, Notation.list(counted)),
                "Each times its λ: " + Printed.sum(terms(routes, coefficient)) + ".");
    }

    private List<String> row(int number, Share share, Listed listed) {
        String edges = share.route().steps().stream()
                .filter(step -> step.service() == (listed == Listed.SERVICES))
                .map(step -> say().edge(step.edge()))
                .collect(joining(", "));
        return List.of(name(number), Notation.number(share.lambda()), edges.isEmpty() ? "nothing" : edges);
    }

    private static String name(int number) {
        return "r" + (number + 1);
    }

    private static Option slip(List<Share> routes, ToIntFunction<Route> coefficient, String remark) {
        return Option.slip(Printed.total(terms(routes, coefficient)), remark);
    }

    private static List<Double> terms(List<Share> routes, ToIntFunction<Route> coefficient) {
        return routes.stream()
                .filter(share -> coefficient.applyAsInt(share.route()) > 0)
                .map(share -> coefficient.applyAsInt(share.route()) * Notation.printed(share.lambda()))
                .toList();
    }

    private static int serves(Route route, List<Integer> edges) {
        return (int) Arrays.stream(route.services()).filter(edges::contains).count();
    }

    private <T> Optional<T> draw(Stream<T> choices, Predicate<T> suitable) {
        List<T> all = new ArrayList<>(choices.toList());
        Collections.shuffle(all, random);
        return all.stream().filter(suitable).findFirst();
    }

    private Notation say() {
        return new Notation(state.instance());
    }

    /** What the table has of each route. */
    private enum Listed {
        SERVICES,
        DEADHEADING
    }
}
