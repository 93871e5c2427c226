package deadhead.question;

import deadhead.explain.Arithmetic;
import deadhead.explain.Notation;
import deadhead.explain.Table;
import deadhead.figure.map.MapScene;
import deadhead.model.Instance;
import deadhead.model.Route;
import deadhead.question.Key.Option;
import deadhead.trace.Event.BoundsFixed;
import deadhead.trace.branching.Fixing;
import deadhead.trace.relaxation.Iteration;
import deadhead.trace.state.SearchState;
import deadhead.walkthrough.pricing.PricingWalkthroughs;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** Questions on the bounds that duals prove. */
record BoundQuestions(SearchState state, Random random) {
    private static final int ROOMS = 6;

    /** The solver prices exactly only when its heuristic fails, so a plain labelling proves here that the route is the best. */
    Optional<Question> lagrangian() {
        return PricingQuestions.iteration(state)
                // Only the master's own duals are worth its value.
                .filter(iteration -> !iteration.stabilised())
                .flatMap(iteration ->
                        Optional.ofNullable(iteration.best()).flatMap(best -> lagrangian(iteration, best)));
    }

    private Optional<Question> lagrangian(Iteration iteration, Route best) {
        Instance instance = state.instance();
        double value = Notation.printed(iteration.master().value());
        double least = Notation.printed(iteration.duals().reducedCost(best));
        long routes = state.settings().fleet().routesNeeded(instance);
        double bound = value + routes * least;
        // Early duals give a bound under the cost of the services alone, which says nothing.
        if (bound < (double) instance.serviceCost()
                || PricingWalkthroughs.leastReducedCost(state, state.current())
                        .filter(exact -> Printed.alike(bound, iteration.master().value() + routes * exact))
                        .isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Question(
                "Pricing has found this route, and exact labelling shows that none has a lower reduced cost. What Lagrangian bound does that prove for the node? Do not round it up.",
                new Exhibit.OnMap(
                        instance,
                        null,
                        List.of(best),
                        List.of(),
                        Table.of(
                                Stream.of(
                                        List.of("Restricted master's value", Notation.number(value)),
                                        List.of("This route's cost", "" + best.cost(instance)),
                                        List.of("This route's reduced cost", Notation.number(least)),
                                        List.of(
                                                "Fewest routes that a solution has",
                                                ""
                                                        + state.settings()
                                                                .fleet()
                                                                .on(instance)
                                                                .min()),
                                        List.of("Most routes that a solution needs", "" + routes)),
                                "What is known",
                                "Value")),
                Key.number(
                        Notation.number(bound),
                        Option.slip(
                                value,
                                "The restricted master's value is no bound while a route with a negative reduced cost is left."),
                        Option.slip(
                                value + least,
                                "That counts the reduced cost once, but every route of a solution could have it."),
                        Option.slip(
                                value + state.settings().fleet().on(instance).min() * least,
                                "That counts the fewest routes. A bound must allow for the most."),
                        Option.slip(
                                value - routes * least,
                                "The reduced cost is negative, so the bound lies under the master's value.")),
                "A solution costs at least the master's value plus the reduced costs of its routes.",
                "It needs at most %d routes, and none of them is under %s.".formatted(routes, Notation.number(least)),
                "bound = %s + %d · %s %s"
                        .formatted(
                                Notation.number(value),
                                routes,
                                Printed.term(least),
                                Arithmetic.gives(value + routes * least, Notation.number(bound)))));
    }

    /** Asked when fixing has found its duals. It mostly leaves a room of 2, so the question draws a room and supposes the cutoff for it. */
    Optional<Question> fixing() {
        int room = random.nextInt(ROOMS);
        double within = 0.2 + 0.6 * random.nextDouble();
        return state.last(BoundsFixed.class)
                .flatMap(real -> real.fixings().stream()
                        .filter(fixing -> fixing.reducedCost() > 0)
                        .flatMap(fixing -> {
                            double cutoff = Math.rint(real.value() + (room + within) * fixing.reducedCost());
                            BoundsFixed fixed =
                                    new BoundsFixed(real.node(), real.value(), cutoff, List.of(), real.relaxation());
                            return Stream.of(new Fixing(
                                            fixing.edge(), fixing.reducedCost(), fixing.from(), fixing.from() + room))
                                    .filter(supposed -> isClear(fixed, supposed))
                                    .map(supposed -> fixing(fixed, supposed));
                        })
                        .findFirst());
    }

    private Question fixing(BoundsFixed fixed, Fixing fixing) {
        String edge = new Notation(state.instance()).edge(fixing.edge());
        String gap = Notation.number(gap(fixed));
        String reducedCost = Notation.number(fixing.reducedCost());
        return new Question(
                "At this node, zₑ of the edge e = %s sits at its lower bound. Reduced cost fixing (VI.5) gives zₑ ≤ lbₑ + ⌊(UB\u00a0−\u00a0Z*)\u00a0/\u00a0ρₑ⌋. What is this upper bound on zₑ, if the cutoff is as supposed here?"
                        .formatted(edge),
                new Exhibit.OnMap(
                        state.instance(),
                        fixed.relaxation() == null ? null : fixed.relaxation().z(),
                        List.of(),
                        List.of(MapScene.Emphasis.ofEdges("the edge e", List.of(fixing.edge()))),
                        Table.of(
                                Stream.of(
                                        List.of("Cutoff UB", Notation.number(fixed.cutoff())),
                                        List.of("Node's LP value Z*", Notation.number(fixed.value())),
                                        List.of("Lower bound lbₑ of zₑ", "" + fixing.from()),
                                        List.of("Reduced cost ρₑ of zₑ", reducedCost)),
                                "What is known",
                                "Value")),
                Key.number(
                        "" + fixing.limit(),
                        Option.slip(
                                fixing.limit() + 1,
                                "That is rounded up. So many units would cost more than is left under the cutoff."),
                        Option.slip(
                                fixing.room(), "That is how far zₑ can move. Add the lower bound at which it sits."),
                        Option.slip(
                                fixing.from() + units(fixed, fixing),
                                "zₑ is a whole number, so the quotient is rounded down.")),
                "Only %s − %s %s is left under the cutoff, and each unit that zₑ rises costs at least %s."
                        .formatted(
                                Notation.number(fixed.cutoff()),
                                Notation.number(fixed.value()),
                                Arithmetic.gives(
                                        Notation.printed(fixed.cutoff()) - Notation.printed(fixed.value()), gap),
                                reducedCost),
                "zₑ ≤ %d + ⌊%s / %s⌋ = %d".formatted(fixing.from(), gap, reducedCost, fixing.limit()));
    }

    /** Whether the printed quotient rounds down to the room, and not narrowly. */
    private static boolean isClear(BoundsFixed fixed, Fixing fixing) {
        double excess = units(fixed, fixing) - fixing.room();
        return excess > 0.05 && excess < 0.95;
    }

    private static double units(BoundsFixed fixed, Fixing fixing) {
        return gap(fixed) / Notation.printed(fixing.reducedCost());
    }

    private static double gap(BoundsFixed fixed) {
        return Notation.printed(fixed.cutoff()) - Notation.printed(fixed.value());
    }
}
