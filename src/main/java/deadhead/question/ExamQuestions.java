package deadhead.question;

import static java.util.Objects.requireNonNull;

import deadhead.explain.Notation;
import deadhead.model.Boundary;
import deadhead.model.Edge;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.question.Key.Option;
import deadhead.trace.Event;
import deadhead.trace.Event.CutsAdded;
import deadhead.trace.Event.Relaxed;
import deadhead.trace.relaxation.Inequality;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.relaxation.Iteration;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.state.SearchState;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Questions in linked parts, where each answer is needed for the next. */
record ExamQuestions(SearchState state, Random random) {
    private static final int LARGEST_RHS = 4;

    /** From the duals to a route's reduced cost, to the Lagrangian bound, and to what that says of the best routes. */
    Optional<Question> iteration() {
        if (state.current().id() != Event.ROOT
                || Double.isInfinite(state.bounds().best())) {
            return Optional.empty();
        }
        return new PricingQuestions(state, random)
                .reducedCost()
                .flatMap(route ->
                        new BoundQuestions(state, random).lagrangian().flatMap(bound -> iteration(route, bound)));
    }

    private Optional<Question> iteration(Question route, Question lagrangian) {
        Iteration iteration = PricingQuestions.iteration(state).orElseThrow();
        double bound = Printed.value(lagrangian.key().answer());
        double best = state.bounds().best();
        if (Math.abs(bound - Math.rint(bound)) < 0.05) {
            return Optional.empty();
        }
        String excess = Notation.number(best - Math.ceil(bound));
        Exhibit exhibit = route.exhibit();
        return Optional.of(new Question(
                "At the root, the restricted master has the value %s, and the dual of the fleet's row is γ = %s. The table follows the route of least reduced cost, with each edge's reward π and price w. (a) What is its reduced cost?"
                        .formatted(
                                Notation.number(iteration.master().value()),
                                Notation.number(
                                        requireNonNull(iteration.master().duals())
                                                .fleet())),
                exhibit,
                route.key(),
                route.working(),
                List.of(
                        new Question(
                                "(b) A solution needs at most %d routes. What Lagrangian bound does this iteration prove? Do not round it up."
                                        .formatted(state.settings().fleet().routesNeeded(state.instance())),
                                exhibit,
                                lagrangian.key(),
                                lagrangian.working()),
                        new Question(
                                "(c) The best routes known cost %s, and all costs are whole numbers. By how much at most can they be over the optimum?"
                                        .formatted(Notation.number(best)),
                                exhibit,
                                Key.number(
                                        excess,
                                        Option.slip(
                                                best - bound,
                                                "The optimum is a whole number, so the bound may be rounded up first."),
                                        Option.slip(
                                                best - Math.floor(bound),
                                                "A lower bound is rounded up, and not down.")),
                                "The optimum is a whole number of at least %s, and so is at least %s."
                                        .formatted(Notation.number(bound), Notation.number(Math.ceil(bound))),
                                "%s − %s = %s"
                                        .formatted(
                                                Notation.number(best), Notation.number(Math.ceil(bound)), excess)))));
    }

    /** From a set to its capacity cut, to the violation, and to the price that pricing sees next. Asked at the first iteration with the cut. */
    Optional<Question> cut() {
        List<Event> history = state.current().history();
        int now = history.size() - 1;
        if (now < 2
                || !(history.get(now - 1) instanceof CutsAdded added && history.get(now - 2) instanceof Relaxed before)
                || before.relaxation() == null) {
            return Optional.empty();
        }
        EdgeValues z = before.relaxation().z();
        int wanted = 1 + random.nextInt(LARGEST_RHS);
        return PricingQuestions.iteration(state)
                .map(Iteration::master)
                .flatMap(after -> after.cuts().stream()
                        .filter(row -> added.cuts().contains(row.cut())
                                && row.cut().family() == Family.CAPACITY
                                && Notation.printed(row.dual()) > 0)
                        .filter(row -> row.cut().inequality().rhs() == wanted)
                        .flatMap(row -> cut(row, z, after).stream())
                        .findFirst());
    }

    private Optional<Question> cut(Relaxation.CutRow row, EdgeValues z, Relaxation after) {
        Instance instance = state.instance();
        Boundary set = Boundary.of(instance, row.cut().inequality().vertices());
        PrintedCuts cuts =
                new PrintedCuts(instance, set, z, EdgeValues.of(z.size(), edge -> Notation.printed(z.get(edge))));
        Edge edge = instance.edge(set.edges().get(random.nextInt(set.edges().size())));
        double own = Notation.printed(row.dual());
        double others = Notation.printed(after.cuts().stream()
                .filter(other -> !other.equals(row)
                        && other.cut().inequality() instanceof Inequality.Robust robust
                        && robust.summedEdges().contains(edge.id()))
                .mapToDouble(Relaxation.CutRow::dual)
                .sum());
        double price = edge.cost() - own - others;
        List<Double> crossings = set.edges().stream().map(z::get).toList();
        double violation = cuts.rhs(Family.CAPACITY) - Printed.total(crossings);
        if (!Printed.alike(price, requireNonNull(after.duals()).price().get(edge.id()))
                || Notation.printed(price) == 0
                || !Printed.alike(violation, row.cut().inequality().rhs() - z.sum(set.edges()))) {
            return Optional.empty();
        }
        CutQuestions plain = new CutQuestions(instance, z, random);
        Exhibit exhibit = plain.exhibit(/* withZ= */ true, cuts);
        return Optional.of(new Question(
                "A vehicle carries Q = %d. Separation has found the set S = %s in this z. (a) Its capacity cut is z(δ(S)) ≥ □. What is the right-hand side?"
                        .formatted(instance.capacity(), cuts.name()),
                exhibit,
                Key.number("" + cuts.rhs(Family.CAPACITY), plain.capacitySlips(cuts)),
                List.of(cuts.boundary(), cuts.vehicles(), cuts.capacityCut()),
                List.of(
                        new Question(
                                "(b) By how much does z violate the cut?",
                                exhibit,
                                Key.number(
                                        Notation.number(violation),
                                        Option.slip(
                                                Printed.total(crossings),
                                                "That is z(δ(S)). The violation is what it lacks.")),
                                "z(δ(S)) = " + Printed.sum(crossings) + ".",
                                "%d − %s = %s"
                                        .formatted(
                                                cuts.rhs(Family.CAPACITY),
                                                Notation.number(Printed.total(crossings)),
                                                Notation.number(violation))),
                        new Question(
                                "(c) Solved again, the master gives this cut the dual β = %s. The edge e = %s costs %d, and the other cuts that it crosses have duals of %s in all. What price w does pricing pay to deadhead e?"
                                        .formatted(
                                                Notation.number(own),
                                                new Notation(instance).edge(edge.id()),
                                                edge.cost(),
                                                Notation.number(others)),
                                exhibit,
                                Key.number(
                                        Notation.number(price),
                                        Option.slip(
                                                edge.cost() + own + others,
                                                "The cuts ask for deadheading, so they make it cheaper."),
                                        Option.slip(
                                                (double) edge.cost() - others,
                                                "The edge crosses δ(S), so the new cut's dual counts too.")),
                                "The cost of zₑ is shared between its link row, whose dual is w, and the cuts that it is in.",
                                "w = %d − %s − %s = %s"
                                        .formatted(
                                                edge.cost(),
                                                Notation.number(own),
                                                Notation.number(others),
                                                Notation.number(price))))));
    }
}
