package deadhead.solver.heuristics;

import deadhead.model.Edge;
import deadhead.model.Route;
import deadhead.model.Solution;
import deadhead.model.Step;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.solver.common.Work;
import deadhead.solver.common.Workers;
import deadhead.trace.relaxation.Relaxation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds solutions. Effort is counted in rounds, never in seconds, so that runs repeat. */
public final class PrimalHeuristics {
    /** Independent searches. Their number is fixed, so that the result does not depend on the threads. */
    private static final List<Integer> SEARCHES = List.of(0, 1);

    /** Hot enough to mend a start, and not so hot as to forget it. */
    private static final double WARM = 0.75;

    /** How many services a round of annealing takes out, on average. Larger changes pay only when there are many rounds. */
    private static final int REMOVED = 6;

    private static final int REMOVED_IN_A_LONG_ONE = 10;

    private final Problem problem;
    private final Budget budget;
    private final Workers workers;
    private final Tasks tasks;
    private final List<RuinAndRecreate> searches;
    private final RuinAndRecreate longSearch;

    public PrimalHeuristics(Problem problem, Budget budget, Workers workers, long seed) {
        this.workers = workers;
        this.problem = problem;
        this.budget = budget;
        tasks = Tasks.of(problem, budget);
        Scale scale = Scale.of(problem);
        searches = SEARCHES.stream()
                .map(i -> new RuinAndRecreate(tasks, problem.fleet(), scale, REMOVED, SEARCHES.size() * seed + i))
                .toList();
        longSearch = new RuinAndRecreate(tasks, problem.fleet(), scale, REMOVED_IN_A_LONG_ONE, ~seed);
    }

    /** Path scanning and Split. They take no notice of the fleet, so they may fail. */
    public Optional<Solution> construct() {
        return Optional.of(new PathScanning(tasks, budget).construct())
                .filter(plan -> plan.fits(problem.fleet()))
                .map(this::drive);
    }

    /** The metaheuristic, from the given routes or none. An effort of 1 is n² rounds, or fewer when n is large. */
    public Optional<Solution> improve(List<Route> start, double effort, double lowerBound) {
        return workers
                .map(searches, search -> search(search, start, rounds(effort), 1, Annealing.Pace.QUICK, lowerBound))
                .stream()
                .flatMap(Optional::stream)
                .min(Comparator.comparingLong(Solution::cost));
    }

    /** One search beside the caller. Its result must be taken before another search starts. */
    public Workers.Job<Optional<Solution>> startFrom(List<Route> start, double lowerBound) {
        int rounds = 4 * tasks.count * Math.min(tasks.count, 60);
        Annealing.Pace pace = problem.instance().isSmall() ? Annealing.Pace.QUICK : Annealing.Pace.SLOW;
        return workers.start(() -> search(searches.get(0), start, rounds, WARM, pace, lowerBound));
    }

    /** An annealing of so many rounds in all, for {@link #goOn}. Only the latest one may be gone on with. */
    public Annealing longAnnealing(List<Route> start, int rounds) {
        return new Annealing(longSearch, problem.fleet(), budget, tours(start), rounds, 1, Annealing.Pace.SLOW);
    }

    /** So many more of its rounds, beside the caller. The result must be taken before it goes on again. */
    public Workers.Job<Optional<Solution>> goOn(Annealing annealing, int rounds) {
        return workers.start(() -> run(annealing, rounds, (double) problem.serviceCost()));
    }

    /** A node's routes by falling λ, leaving out those that mostly repeat the ones before. */
    public static List<Route> leadingRoutes(Relaxation relaxation) {
        List<Route> routes = new ArrayList<>();
        BitSet served = new BitSet();
        for (Relaxation.Share share : relaxation.used()) {
            int[] services = share.route().services();
            if (4 * Arrays.stream(services).filter(served::get).count() <= services.length) {
                routes.add(share.route());
                Arrays.stream(services).forEach(served::set);
            }
        }
        return routes;
    }

    /** Routes that make the same services in the same order, each in its best direction and by shortest paths. */
    public Solution straighten(List<Route> routes) {
        return drive(new Plan(tours(routes)));
    }

    /** A solution in which each vehicle serves one of these groups of edges. */
    public Solution serve(List<List<Integer>> groups) {
        return drive(new Plan(groups.stream()
                .map(group ->
                        new Tour(tasks, group.stream().mapToInt(problem::rank).toArray()))
                .toList()));
    }

    private int rounds(double effort) {
        return (int) (effort * Math.min((long) tasks.count * tasks.count, 1_500_000L / tasks.count));
    }

    private Optional<Solution> search(
            RuinAndRecreate search,
            List<Route> start,
            int rounds,
            double heat,
            Annealing.Pace pace,
            double lowerBound) {
        return run(
                new Annealing(search, problem.fleet(), budget, tours(start), rounds, heat, pace), rounds, lowerBound);
    }

    private Optional<Solution> run(Annealing annealing, int rounds, double lowerBound) {
        return budget.time(
                Work.HEURISTICS,
                () -> annealing.run(rounds, lowerBound - problem.serviceCost()).map(this::drive));
    }

    /** Each task stays with the first route that serves it. */
    private List<Tour> tours(List<Route> routes) {
        Set<Integer> served = new HashSet<>();
        return routes.stream()
                .map(route -> new Tour(
                        tasks,
                        Arrays.stream(route.services())
                                .filter(served::add)
                                .map(problem::rank)
                                .toArray()))
                .filter(tour -> tour.size() > 0)
                .toList();
    }

    private Solution drive(Plan plan) {
        List<Route> routes = new ArrayList<>();
        for (Tour tour : plan.tours()) {
            boolean[] forward = tour.orientation();
            routes.add(problem.network()
                    .join(IntStream.range(0, tour.size())
                            .mapToObj(i -> {
                                Edge edge = problem.required().get(tour.order[i]);
                                Step service = new Step(edge.id(), edge.u(), edge.v(), true);
                                return forward[i] ? service : service.reversed();
                            })
                            .toList()));
        }
        return Solution.of(problem.instance(), routes);
    }
}
