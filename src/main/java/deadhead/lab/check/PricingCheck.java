package deadhead.lab.check;

import static java.util.Objects.requireNonNull;

import deadhead.explain.Notation;
import deadhead.lab.Program;
import deadhead.lab.check.TownCheck.Score;
import deadhead.model.Instance;
import deadhead.model.Route;
import deadhead.model.Step;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.solver.pricing.CoarsePricing;
import deadhead.solver.pricing.Pricing;
import deadhead.solver.pricing.RouteSpace;
import deadhead.trace.Choice;
import deadhead.trace.Event.Priced;
import deadhead.trace.Reply;
import deadhead.trace.Reply.Verdict;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.LoadLimits;
import deadhead.trace.state.SearchState;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** In each iteration, a pricer must return a route as cheap as exact pricing's, and none that is turned down. */
record PricingCheck(int ng, int mostCalls) implements TownCheck {
    private static final double TOLERANCE = 1e-4;

    @Override
    public Score on(Instance town, Program program) {
        Problem problem = Problem.of(town);
        Pricing exact =
                new CoarsePricing(problem, Budget.unlimited(), RouteSpace.of(problem, Budget.unlimited(), ng), 1);
        Attempt attempt = Attempt.run(
                town,
                TownCheck.withSpareVehicles(town).with(draft -> draft.ng = ng),
                Attempt.partsOf(program, parts -> parts.pricer = program),
                (now, reply) -> judge(now, reply, exact),
                now -> Attempt.replies(now).size() == mostCalls);
        return Score.of(attempt, Attempt.replies(attempt.end()).stream().anyMatch(Reply::isTaken));
    }

    private Optional<Reply> judge(SearchState now, Reply reply, Pricing exact) {
        Duals duals =
                requireNonNull(now.last(Priced.class).orElseThrow().detail()).duals();
        Notation say = new Notation(now.instance());
        Optional<Route> best = exact.exact(duals, Long.MAX_VALUE).orElseThrow().routes().stream()
                .findFirst();
        Verdict right = best.map(route -> Verdict.taken(new Choice.AddRoute(route), duals.reducedCost(route)))
                .orElse(null);
        if (reply.refused() > 0) {
            double value = reply.those(Reply.Fate.REFUSED).get(0).value();
            return Attempt.fault(reply, say)
                    .map(wrong -> wrong.remarking(wrong.remark() + signOfGamma(duals, value), right));
        }
        Optional<Verdict> yours = reply.those(Reply.Fate.TAKEN).stream().findFirst();
        if (right == null || right.value() > yours.map(Verdict::value).orElse(0.0) - TOLERANCE) {
            return Optional.empty();
        }
        return Optional.of(reply.remarking(
                "%s, but %s has reduced cost %s.%s"
                        .formatted(
                                yours.map(own -> "your best route has reduced cost " + say.cost(own.value()))
                                        .orElse("you returned no negative route"),
                                say.services(best.get()),
                                say.cost(right.value()),
                                hint(now, best.get(), duals, reply)),
                right));
    }

    /** What the missed route has that none of the student's routes has had, or else the likeliest cause. */
    private String hint(SearchState now, Route missed, Duals duals, Reply reply) {
        Instance town = now.instance();
        List<Route> yours = Attempt.replies(now).stream()
                .flatMap(each -> each.verdicts().stream())
                .flatMap(verdict ->
                        Stream.ofNullable(verdict.choice() instanceof Choice.AddRoute add ? add.route() : null))
                .toList();
        Predicate<Route> backward = route -> Arrays.stream(route.served())
                .anyMatch(step -> step.from() != town.edge(step.edge()).u());
        // A wrong sign changes all routes alike, so it cannot make a worse one win.
        String gamma = reply.isTaken() ? "" : signOfGamma(duals, duals.reducedCost(missed));
        String first = ng > 1 && isDominatedByTheFirstLabel(missed, duals, town)
                ? " The first label, which serves nothing, would dominate its last label, and must not."
                : "";
        if (!(gamma + first).isEmpty()) {
            return gamma + first;
        }
        if (yours.stream().noneMatch(backward) && backward.test(missed) && backward.test(missed.reversed())) {
            return " None of your routes serves an edge from v to u: an edge can be served in either direction.";
        }
        long capacity = LoadLimits.of(town).capacity();
        if (missed.load(town) == capacity && yours.stream().noneMatch(route -> route.load(town) == capacity)) {
            return " It fills the vehicle exactly, which is allowed, and none of yours does.";
        }
        if (!missed.isElementary() && yours.stream().allMatch(Route::isElementary)) {
            return " It serves an edge again after forgetting it, which is allowed, and none of yours does.";
        }
        return ng == 1
                ? " If a state on its way was given up, see that the better one had the same load and the same last service."
                : " If a label on its way was dropped, see that the other one had no more load, and nothing else in its memory.";
    }

    /** Whether the route ends with a service at the depot, and earns no more than γ. */
    private static boolean isDominatedByTheFirstLabel(Route route, Duals duals, Instance town) {
        Step[] served = route.served();
        return served[served.length - 1].to() == town.depot() && duals.reducedCost(route) > -duals.fleet() - TOLERANCE;
    }

    private static String signOfGamma(Duals duals, double reducedCost) {
        return reducedCost * (reducedCost + 2 * duals.fleet()) < 0
                ? " With the wrong sign on the fleet's dual it would look %s."
                        .formatted(reducedCost < 0 ? "positive" : "negative")
                : "";
    }
}
