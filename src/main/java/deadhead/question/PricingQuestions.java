package deadhead.question;

import deadhead.explain.Arithmetic;
import deadhead.explain.Notation;
import deadhead.explain.ReducedCostSum;
import deadhead.explain.Table;
import deadhead.model.Edge;
import deadhead.model.Route;
import deadhead.model.Step;
import deadhead.question.Key.Option;
import deadhead.trace.Event.Priced;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.Iteration;
import deadhead.trace.state.Neighbourhoods;
import deadhead.trace.state.Neighbourhoods.Repeat;
import deadhead.trace.state.SearchState;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;

/** Questions on the routes of one iteration of column generation. */
record PricingQuestions(SearchState state, Random random) {
    private static final int LEAST_SERVICES = 3;
    private static final int MOST_STEPS = 8;

    Optional<Question> reducedCost() {
        return iteration(state)
                .flatMap(iteration -> Optional.ofNullable(iteration.best())
                        .filter(route -> route.services().length >= LEAST_SERVICES
                                && route.steps().size() <= MOST_STEPS)
                        .flatMap(route -> reducedCost(route, iteration.duals())));
    }

    private Optional<Question> reducedCost(Route route, Duals duals) {
        if (route.steps().stream()
                .anyMatch(step -> Double.isInfinite(duals.price().get(step.edge())))) {
            return Optional.empty();
        }
        List<Double> prices = along(route, /* service= */ false, duals.price()::get);
        List<Double> rewards = along(route, /* service= */ true, duals.reward()::get);
        double pays = Printed.total(prices);
        double earns = Printed.total(rewards);
        double fleet = Notation.printed(duals.fleet());
        double reducedCost = pays - earns - fleet;
        if (pays == 0 || !Printed.alike(reducedCost, duals.reducedCost(route))) {
            return Optional.empty();
        }
        IntToDoubleFunction cost = edge -> (double) state.instance().edge(edge).cost();
        return Optional.of(new Question(
                "The table follows a route step by step, with each edge's reward π and price w. The dual of the fleet's row is γ = %s. What is the route's reduced cost?"
                        .formatted(Notation.number(fleet)),
                new Exhibit.OnMap(
                        state.instance(),
                        null,
                        List.of(route),
                        List.of(),
                        Table.of(
                                route.steps().stream().map(step -> row(step, duals)),
                                "Step",
                                "The route",
                                "Cost",
                                "π",
                                "w")),
                Key.number(
                        Notation.number(reducedCost),
                        Option.slip(
                                -reducedCost,
                                "The sign is reversed. A reduced cost is what the route pays, less what it earns."),
                        Option.slip(reducedCost + fleet, "γ is left out. Every route earns it once."),
                        Option.slip(
                                reducedCost - pays + Printed.total(along(route, /* service= */ false, cost)),
                                "That pays each deadheaded edge's cost. The costs are on zₑ in the master, so a route pays the price w."),
                        Option.slip(
                                reducedCost + Printed.total(along(route, /* service= */ true, duals.price()::get)),
                                "That pays w for the served edges too. It is paid only for deadheading."),
                        Option.slip(
                                reducedCost + Printed.total(along(route, /* service= */ true, cost)),
                                "That adds the costs of the services. They are a constant of the objective, and no route pays them.")),
                ReducedCostSum.RULE,
                "It pays w where it deadheads: " + Printed.sum(prices) + ".",
                "It earns π where it serves: " + Printed.sum(rewards) + ".",
                "reduced cost = %s − %s − %s %s"
                        .formatted(
                                Notation.number(pays),
                                Printed.term(earns),
                                Printed.term(fleet),
                                Arithmetic.gives(pays - earns - fleet, Notation.number(reducedCost)))));
    }

    /** The master's routes are all ng-routes for the run's own sets, so the question takes larger ones. */
    Optional<Question> ngRoute() {
        boolean allowed = random.nextBoolean();
        Neighbourhoods sets = Neighbourhoods.ofSize(
                state.instance(), state.settings().pricing().ng() + 1);
        return iteration(state).stream()
                .flatMap(iteration -> iteration.master().columns().stream())
                .filter(route -> Repeat.in(route).size() == 1
                        && Repeat.in(route).get(0).between().size() >= 2)
                .filter(route -> sets.whereForgotten(Repeat.in(route).get(0)).isPresent() == allowed)
                .min(Comparator.comparingInt(route -> route.steps().size()))
                .map(route -> ngRoute(route, sets));
    }

    private Question ngRoute(Route route, Neighbourhoods sets) {
        Notation say = new Notation(state.instance());
        Repeat repeat = Repeat.in(route).get(0);
        String edge = say.edge(repeat.edge());
        Optional<Integer> forgetting = sets.whereForgotten(repeat);
        return new Question(
                "The table lists this route's services in order, with each edge's ng-set for Δ = %d. Is it an ng-route for these sets?"
                        .formatted(sets.size()),
                new Exhibit.OnMap(
                        state.instance(),
                        null,
                        List.of(route),
                        List.of(),
                        Table.of(
                                Arrays.stream(route.services())
                                        .mapToObj(served -> List.of(
                                                say.edge(served),
                                                Notation.braces(sets.of(served).stream()
                                                        .map(say::edge)
                                                        .toList()))),
                                "Serves e",
                                "N(e)")),
                new Key(
                        Key.Form.ONE_OF,
                        List.of(
                                new Option(
                                        "Yes",
                                        forgetting.isPresent(),
                                        "Look for the repeated edge in the sets of the edges between, and not the other way round."),
                                new Option(
                                        "No",
                                        forgetting.isEmpty(),
                                        "An ng-route may serve an edge twice, once it has forgotten the first time."))),
                "It serves %s twice, with %s between."
                        .formatted(
                                edge,
                                Notation.list(
                                        repeat.between().stream().map(say::edge).toList())),
                "A route remembers an edge for as long as that edge is in the ng-set of each edge that it serves next.",
                forgetting
                        .map(between ->
                                "N(%s) does not hold %s, so the route forgets it there and may serve it again. It is an ng-route."
                                        .formatted(say.edge(between), edge))
                        .orElse(
                                "All their sets hold %s, so the route still remembers it and may not serve it again. It is no ng-route."
                                        .formatted(edge)));
    }

    /** The iteration that has just been priced, unless a penalty swells its duals. */
    static Optional<Iteration> iteration(SearchState state) {
        return state.last(Priced.class).filter(priced -> !priced.artificial()).map(Priced::detail);
    }

    private static List<Double> along(Route route, boolean service, IntToDoubleFunction value) {
        return route.steps().stream()
                .filter(step -> step.service() == service)
                .map(step -> value.applyAsDouble(step.edge()))
                .toList();
    }

    private List<String> row(Step step, Duals duals) {
        Edge edge = state.instance().edge(step.edge());
        return List.of(
                new Notation(state.instance()).step(step),
                step.service() ? "serves" : "deadheads",
                "" + edge.cost(),
                edge.required() ? Notation.number(duals.reward().get(edge.id())) : "–",
                Notation.number(duals.price().get(edge.id())));
    }
}
