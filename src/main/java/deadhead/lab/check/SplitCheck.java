package deadhead.lab.check;

import static java.util.stream.Collectors.joining;

import deadhead.explain.Notation;
import deadhead.lab.Program;
import deadhead.lab.check.TownCheck.Score;
import deadhead.model.Instance;
import deadhead.model.Network;
import deadhead.model.Route;
import deadhead.model.Solution;
import deadhead.model.Step;
import deadhead.solver.supplied.Views;
import deadhead.trace.Choice;
import deadhead.trace.Reply;
import deadhead.trace.Reply.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The routes must be the giant tour, cut as cheaply as any of the ways to cut it. Those are enumerated. */
final class SplitCheck implements TownCheck {
    @Override
    public Score on(Instance town, Program program) {
        // A tour that stays the same while the town is shrunk.
        List<Step> tour = town.requiredEdges().stream()
                .map(edge -> edge.demand() % 2 == 0
                        ? Step.serving(edge.id(), edge.u(), edge.v())
                        : Step.serving(edge.id(), edge.v(), edge.u()))
                .toList();
        Attempt attempt = Attempt.run(
                town,
                PLAIN,
                Attempt.partsOf(
                        program,
                        parts -> parts.heuristic = (view, z) -> program.split(view, Views.services(new Route(tour)))),
                (now, reply) -> judge(town, tour, reply),
                any -> true);
        return Score.of(attempt, /* telling= */ true);
    }

    private static Optional<Reply> judge(Instance town, List<Step> tour, Reply reply) {
        Notation say = new Notation(town);
        Solution best = cheapest(town, new Network(town), tour);
        Verdict right = Verdict.taken(new Choice.UseRoutes(best.routes()), (double) best.cost());
        Verdict verdict = reply.verdicts().isEmpty() ? null : reply.verdicts().get(0);
        List<Route> yours =
                verdict != null && verdict.choice() instanceof Choice.UseRoutes use ? use.routes() : List.of();
        String gave = "you split the tour %s into %s"
                .formatted(say.services(new Route(tour)), yours.isEmpty() ? "no routes" : cutUp(say, yours));
        String remark;
        if (verdict == null || reply.refused() > 0) {
            remark = gave + ". " + (verdict == null ? "" : verdict.reason());
        } else if (!yours.stream()
                .flatMap(route -> Arrays.stream(route.served()))
                .toList()
                .equals(tour)) {
            remark = gave + ". Split keeps the order of the routes and their services, and the direction of each.";
        } else if (verdict.value() > best.cost()) {
            remark = "%s, for a cost of %s, but %s costs %s.%s"
                    .formatted(
                            gave,
                            say.cost(verdict.value()),
                            cutUp(say, best.routes()),
                            say.cost(right.value()),
                            isGreedy(town, yours)
                                    ? " Filling each vehicle as far as it goes is not always cheapest."
                                    : "");
        } else {
            return Optional.empty();
        }
        return Optional.of(reply.remarking(remark.strip(), right));
    }

    private static Solution cheapest(Instance town, Network network, List<Step> tour) {
        Solution best = null;
        for (int end = 1; end <= tour.size() && new Route(tour.subList(0, end)).load(town) <= town.capacity(); end++) {
            List<Route> routes = new ArrayList<>(List.of(network.join(tour.subList(0, end))));
            routes.addAll(
                    cheapest(town, network, tour.subList(end, tour.size())).routes());
            Solution solution = Solution.of(town, routes);
            best = best == null || solution.cost() < best.cost() ? solution : best;
        }
        return best == null ? new Solution(List.of(), 0) : best;
    }

    private static boolean isGreedy(Instance town, List<Route> routes) {
        return IntStream.range(1, routes.size())
                .allMatch(i -> routes.get(i - 1).load(town)
                                + town.edge(routes.get(i).services()[0]).demand()
                        > town.capacity());
    }

    private static String cutUp(Notation say, List<Route> routes) {
        return routes.stream().map(route -> "[" + say.services(route) + "]").collect(joining(" "));
    }
}
