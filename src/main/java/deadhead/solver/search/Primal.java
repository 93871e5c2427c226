package deadhead.solver.search;

import deadhead.model.Edge;
import deadhead.model.Route;
import deadhead.model.ShortestPaths;
import deadhead.model.Solution;
import deadhead.model.Step;
import deadhead.solver.common.Problem;
import deadhead.solver.common.Workers;
import deadhead.solver.heuristics.BinPacking;
import deadhead.solver.heuristics.Heuristics;
import deadhead.solver.master.WarmStart;
import deadhead.trace.Event;
import deadhead.trace.Relaxation;
import deadhead.trace.Settings;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides when the heuristics run, and hands what they find to the incumbent. */
final class Primal {
    /** Efforts of the metaheuristic, in the unit of {@link Heuristics#improve}. */
    private static final double GLANCE = 0.3;

    private static final double SECOND_LOOK = 4;
    private static final double THOROUGH = 8;

    private static final int ITERATIONS_PER_SEARCH = 25;

    private final Problem problem;
    private final Incumbent incumbent;
    private final Heuristics heuristics;
    /** The search that runs beside the solver, and the node whose columns it started from. */
    private Workers.@Nullable Job<Optional<Solution>> beside;

    private int besideNode;
    private int iterations;
    private int searches;

    Primal(Problem problem, Incumbent incumbent) {
        this.problem = problem;
        this.incumbent = incumbent;
        heuristics = new Heuristics(problem);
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
                ? heuristics.improve(
                        first.map(Solution::routes).orElse(List.of()), isStaged() ? GLANCE : THOROUGH, (double)
                                problem.serviceCost())
                : Optional.empty();
        if (improved.isPresent()
                && (first.isEmpty() || improved.get().cost() <= first.get().cost())) {
            incumbent.offer(improved.get(), Event.NO_NODE, Event.Source.METAHEURISTIC);
        } else {
            first.ifPresent(solution -> incumbent.offer(solution, Event.NO_NODE, Event.Source.CONSTRUCTION));
        }
        return true;
    }

    /** The one-index bound is often the optimum, and then the metaheuristic can stop as soon as it gets there. */
    void beforeMaster(Node root) {
        double bound = problem.precision().roundUp(root.bound.value());
        if (isStaged() && !incumbent.cutoff().prunes(bound)) {
            heuristics
                    .improve(incumbent.routes(), SECOND_LOOK, bound)
                    .ifPresent(solution -> incumbent.offer(solution, Event.NO_NODE, Event.Source.METAHEURISTIC));
            root.start = WarmStart.cold(
                    Stream.concat(incumbent.routes().stream(), root.start.routes().stream())
                            .distinct()
                            .toList(),
                    root.start.cuts());
        }
    }

    /** While one node has the solver's thread to itself, the other core searches from that node's columns. */
    void duringNode(Node node, Relaxation relaxation) {
        if (++iterations % ITERATIONS_PER_SEARCH == 0) {
            restart(node, relaxation);
        }
    }

    /** The root's search is waited for, since it may spare the whole tree. */
    void afterNode(Node node) {
        restart(node, node.relaxation());
        if (node.id == Event.ROOT) {
            collect();
        }
    }

    /** Routes of an integer node, which serve each edge once. */
    void accept(List<Route> routes, Node node) {
        incumbent.offer(heuristics.straighten(routes), node.id, Event.Source.INTEGER_NODE);
    }

    /** The master's routes lead to new regions, and every third search goes on from the best routes instead. */
    private void restart(Node node, Relaxation relaxation) {
        collect();
        double bound = problem.precision().roundUp(node.bound.value());
        if (problem.settings().routesFromColumns() && !incumbent.cutoff().prunes(bound)) {
            boolean fromBest = ++searches % 3 == 0 && isStaged();
            besideNode = fromBest ? Event.NO_NODE : node.id;
            beside = heuristics.startFrom(fromBest ? incumbent.routes() : Heuristics.leadingRoutes(relaxation), bound);
        }
    }

    /** At fixed points of the run, never when the search happens to end, so that runs repeat. */
    private void collect() {
        if (beside != null) {
            Event.Source source = besideNode == Event.NO_NODE ? Event.Source.METAHEURISTIC : Event.Source.COLUMNS;
            beside.result().ifPresent(solution -> incumbent.offer(solution, besideNode, source));
            beside = null;
        }
    }

    /** Whether the metaheuristic's effort is spread over the root, rather than spent before it. */
    private boolean isStaged() {
        return problem.settings().shortcuts() && problem.settings().heuristic() == Settings.Heuristic.METAHEURISTIC;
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
