package deadhead.solver.supplied;

import static java.util.Objects.requireNonNull;

import deadhead.api.parts.Heuristic;
import deadhead.api.parts.Service;
import deadhead.model.EdgeValues;
import deadhead.model.Solution;
import deadhead.model.SolutionChecker;
import deadhead.solver.search.NodeHeuristic;
import deadhead.solver.search.Parts;
import deadhead.solver.search.Resources;
import deadhead.solver.tree.Tree;
import deadhead.trace.Choice;
import deadhead.trace.Event;
import deadhead.trace.Event.NodeSolved;
import deadhead.trace.Outcome;
import deadhead.trace.Reply;
import deadhead.trace.Reply.Verdict;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Asks a supplied heuristic for the first routes, and again at each open node. Its routes pass the checker, or are refused. */
record SuppliedHeuristic(Heuristic part, Caller caller, Views views, Resources run) implements NodeHeuristic {
    void addTo(Parts parts) {
        BooleanSupplier own = parts.firstRoutes;
        parts.firstRoutes = () -> {
            ask(Event.NO_NODE, EdgeValues.of(run.problem().edgeCount(), edge -> 0));
            return caller.isOn() || own.getAsBoolean();
        };
        parts.nodeHeuristics.add(0, this);
    }

    @Override
    public void afterNode(NodeSolved solved, Tree tree) {
        if (caller.isOn() && solved.outcome() == Outcome.OPEN) {
            ask(solved.node(), requireNonNull(solved.relaxation()).z());
        }
    }

    private void ask(int node, EdgeValues z) {
        List<List<Service>> routes = caller.ask(() -> Caller.copyEach(part.solve(views.town, views.z(z))))
                .orElse(List.of());
        Reply reply = caller.reply(routes.isEmpty() ? List.of() : List.of(judge(routes)));
        run.log().accept(new Event.Replied(node, reply));
        if (reply.isTaken()) {
            run.incumbent().offer(solution(routes), node, Event.Source.SUPPLIED);
        }
    }

    private Verdict judge(List<List<Service>> routes) {
        Optional<String> malformed =
                routes.stream().flatMap(route -> views.fault(route).stream()).findFirst();
        int services = routes.stream().mapToInt(List::size).sum();
        if (malformed.isPresent() || services > 2 * run.problem().required().size()) {
            return Verdict.malformed(malformed.orElse(
                    "The routes make %d services, far more than there are required edges.".formatted(services)));
        }
        Solution solution = solution(routes);
        Verdict verdict = Verdict.taken(new Choice.UseRoutes(solution.routes()), (double) solution.cost());
        List<String> faults =
                SolutionChecker.faults(run.problem().instance(), run.settings().fleet(), solution);
        if (!faults.isEmpty()) {
            return verdict.refused(faults.get(0));
        }
        return run.incumbent()
                        .best()
                        .filter(best -> best.cost() <= solution.cost())
                        .isPresent()
                ? verdict.notNeeded("The best routes known cost no more.")
                : verdict;
    }

    private Solution solution(List<List<Service>> routes) {
        return Solution.of(
                run.problem().instance(),
                routes.stream()
                        .map(route -> views.route(route, run.problem().network()::shortestPaths)
                                .orElseThrow())
                        .toList());
    }
}
