package deadhead.solver.search;

import deadhead.model.Edge;
import deadhead.model.Route;
import deadhead.model.ShortestPaths;
import deadhead.model.Solution;
import deadhead.model.Step;
import deadhead.solver.common.Problem;
import deadhead.solver.heuristics.BinPacking;
import deadhead.solver.heuristics.PrimalHeuristics;
import deadhead.solver.tree.Incumbent;
import deadhead.trace.Event;
import deadhead.trace.Settings;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What comes before the search: the first upper bound, and the root's first columns. */
record FirstRoutes(Problem problem, PrimalHeuristics heuristics, Incumbent incumbent) {
    /** Constructs routes, and has the metaheuristic improve them with that effort. False when the demands cannot fit the fleet. */
    boolean find(Settings.Heuristic heuristic, double effort) {
        if (heuristic == Settings.Heuristic.NONE) {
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
        Optional<Solution> improved = heuristic == Settings.Heuristic.METAHEURISTIC
                ? heuristics.improve(
                        first.map(Solution::routes).orElse(List.of()), effort, (double) problem.serviceCost())
                : Optional.empty();
        if (improved.isPresent()
                && (first.isEmpty() || improved.get().cost() <= first.get().cost())) {
            incumbent.offer(improved.get(), Event.NO_NODE, Event.Source.METAHEURISTIC);
        } else {
            first.ifPresent(solution -> incumbent.offer(solution, Event.NO_NODE, Event.Source.CONSTRUCTION));
        }
        return true;
    }

    /** The best routes, and for each required edge a route that serves it alone. */
    List<Route> columns() {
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
