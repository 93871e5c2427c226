package deadhead.solver.search;

import deadhead.model.Edge;
import deadhead.model.Route;
import deadhead.model.ShortestPaths;
import deadhead.model.Solution;
import deadhead.model.Step;
import deadhead.solver.common.Problem;
import deadhead.solver.heuristics.BinPacking;
import deadhead.solver.heuristics.Heuristics;
import deadhead.trace.Event;
import deadhead.trace.Settings;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Decides when the heuristics run, and hands what they find to the incumbent. */
final class Primal {
    private final Problem problem;
    private final Incumbent incumbent;
    private final Heuristics heuristics;
    private int nodesSeen;
    private int nextAttempt = 1;

    Primal(Problem problem, Incumbent incumbent, Heuristics heuristics) {
        this.problem = problem;
        this.incumbent = incumbent;
        this.heuristics = heuristics;
    }

    /** Finds the first upper bound. False when the demands are proven not to fit the fleet. */
    boolean beforeSearch() {
        Settings.Heuristic effort = problem.settings().heuristic();
        if (effort == Settings.Heuristic.NONE) {
            return true;
        }
        Optional<Solution> first = incumbent.best().or(heuristics::construct);
        if (first.isEmpty()) {
            BinPacking.Verdict verdict =
                    BinPacking.pack(problem, problem.fleet().max());
            if (verdict instanceof BinPacking.Verdict.Impossible) {
                return false;
            }
            first = verdict instanceof BinPacking.Verdict.Fits fits
                    ? Optional.of(heuristics.serve(fits.groups()))
                    : first;
        }
        Optional<Solution> improved = effort == Settings.Heuristic.METAHEURISTIC
                ? heuristics.improve(first.map(Solution::routes).orElse(List.of()), (double) problem.serviceCost())
                : Optional.empty();
        if (improved.isPresent()
                && (first.isEmpty() || improved.get().cost() <= first.get().cost())) {
            incumbent.offer(improved.get(), Event.NO_NODE, Event.Source.METAHEURISTIC);
        } else {
            first.ifPresent(solution -> incumbent.offer(solution, Event.NO_NODE, Event.Source.CONSTRUCTION));
        }
        return true;
    }

    /** Builds routes from an open node's columns: at each of the first nodes, and ever more rarely as the tree grows. */
    void afterNode(Node node, double lowerBound) {
        if (problem.settings().routesFromColumns() && ++nodesSeen >= nextAttempt) {
            nextAttempt = nodesSeen + 1 + Math.min(10, nodesSeen / 20);
            heuristics
                    .fromColumns(node.relaxation(), problem.roundUp(lowerBound))
                    .ifPresent(solution -> incumbent.offer(solution, node.id, Event.Source.COLUMNS));
        }
    }

    /** The root's first columns: the best routes, and for each required edge a route that serves it alone. */
    List<Route> firstColumns() {
        ShortestPaths home = problem.network().shortestPaths(problem.instance().depot());
        Set<Route> routes = new LinkedHashSet<>(incumbent.routes());
        for (Edge edge : problem.required()) {
            List<Step> steps = new ArrayList<>(
                    new Route(home.pathFrom(edge.u())).reversed().steps());
            steps.add(new Step(edge.id(), edge.u(), edge.v(), true));
            steps.addAll(home.pathFrom(edge.v()));
            routes.add(new Route(steps));
        }
        return List.copyOf(routes);
    }
}
