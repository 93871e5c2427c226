package deadhead.lab.check;

import deadhead.explain.Notation;
import deadhead.lab.Program;
import deadhead.lab.check.TownCheck.Score;
import deadhead.model.Instance;
import deadhead.model.Network;
import deadhead.model.Route;
import deadhead.model.Step;
import deadhead.solver.common.Budget;
import deadhead.solver.supplied.Caller;
import deadhead.solver.supplied.Views;
import deadhead.trace.Choice;
import deadhead.trace.Event.Priced;
import deadhead.trace.Reply;
import deadhead.trace.Reply.Verdict;
import deadhead.trace.Settings;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.state.Neighbourhoods;
import deadhead.trace.state.SearchState;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Asks for the reduced cost of the routes that pricing finds in a run of the solver's own. */
final class ReducedCostCheck implements TownCheck {

    private static final double TOLERANCE = 1e-4;

    @Override
    public Score on(Instance town, Program program) {
        Settings settings = TownCheck.withSpareVehicles(town).with(draft -> draft.nodeLimit = 3);
        SearchState end = Attempt.reference(town, settings, any -> false);
        Views views = new Views(town);
        Neighbourhoods sets = Neighbourhoods.ofSize(town, settings.pricing().ng());
        Caller caller = new Caller(Reply.Part.REDUCED_COST, Attempt.partsOf(program, none -> {}), Budget.unlimited());
        boolean telling = false;
        for (int i = 0; i < end.position(); i++) {
            if (end.events().get(i) instanceof Priced priced
                    && priced.detail() != null
                    && priced.detail().best() != null) {
                Route route = priced.detail().best();
                Duals duals = priced.detail().duals();
                Optional<Double> answer = caller.ask(
                        () -> program.reducedCost(views.town, views.duals(duals, sets::of), Views.services(route)));
                Optional<Reply> wrong = judge(town, route, duals, answer.orElse(Double.NaN), caller);
                if (wrong.isPresent()) {
                    return new Score(
                            0,
                            1,
                            Failure.at(
                                    town, settings, end.events().subList(0, i + 1), wrong.get(), /* isWrong= */ true));
                }
                telling |= Math.abs(duals.fleet()) > TOLERANCE;
            }
        }
        return telling ? new Score(1, 1, null) : Score.UNTELLING;
    }

    private static Optional<Reply> judge(Instance town, Route route, Duals duals, double answer, Caller caller) {
        Notation say = new Notation(town);
        Verdict right = Verdict.taken(new Choice.AddRoute(route), duals.reducedCost(route));
        Verdict yours = Verdict.taken(new Choice.AddRoute(route), answer).refused("That is not its reduced cost.");
        Reply reply = caller.reply(Double.isNaN(answer) ? List.of() : List.of(yours));
        if (!reply.failure().isEmpty()) {
            return Attempt.fault(reply, say);
        }
        String remark = "you gave the route %s the reduced cost %s, but it has %s.%s"
                .formatted(
                        say.services(route),
                        Double.isNaN(answer) ? "NaN" : say.cost(answer),
                        say.cost(right.value()),
                        slip(town, route, duals, answer - right.value()));
        return Math.abs(answer - right.value()) <= TOLERANCE
                ? Optional.empty()
                : Optional.of(reply.remarking(remark, right));
    }

    /** The usual mistake that leads to just this error, if one does. */
    private static String slip(Instance town, Route route, Duals duals, double error) {
        List<Step> steps = route.steps();
        double rewards =
                Arrays.stream(route.services()).mapToDouble(duals.reward()::get).sum();
        double home =
                price(steps.subList(steps.lastIndexOf(route.served()[route.served().length - 1]), steps.size()), duals);
        Route byCost = new Network(town).join(List.of(route.served()));
        double costs = byCost.steps().stream()
                .filter(step -> !step.service())
                .mapToDouble(step -> town.edge(step.edge()).cost())
                .sum();
        return Stream.of(
                        Map.entry(2 * duals.fleet(), "the sign of the fleet's dual is wrong: a route earns it"),
                        Map.entry(duals.fleet(), "the fleet's dual is left out"),
                        Map.entry(2 * rewards, "the sign of the rewards is wrong: a route earns them"),
                        Map.entry(-home, "the way back to the depot is left out"),
                        Map.entry(
                                costs - price(steps, duals),
                                "deadheading pays the edges' costs, in place of their prices"))
                .filter(slip -> Math.abs(slip.getKey() - error) <= TOLERANCE)
                .map(slip -> " Your number comes out if " + slip.getValue() + ".")
                .findFirst()
                .orElse("");
    }

    private static double price(List<Step> steps, Duals duals) {
        return steps.stream()
                .filter(step -> !step.service())
                .mapToDouble(step -> duals.price().get(step.edge()))
                .sum();
    }
}
