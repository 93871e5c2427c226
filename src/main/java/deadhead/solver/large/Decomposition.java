package deadhead.solver.large;

import deadhead.model.Edge;
import deadhead.model.Fleet;
import deadhead.model.NearestFirst;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.solver.common.Work;
import deadhead.solver.common.Workers;
import deadhead.solver.heuristics.Scale;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/**
 * Improves the routes of a large map one {@link Region} at a time, with the annealing that serves small maps whole. This is POPMUSIC
 * (Taillard and Voß 2002). Regions that share no route are improved side by side.
 */
final class Decomposition {
    /** The required edges of a region. */
    private static final int SIZE = 60;

    /** A region's annealing takes about as long as its table of distances at first, when much is easily gained. Later it gets more rounds. */
    private static final int ROUNDS_OF_A_VERTEX = 8;

    private static final int MOST_MORE_ROUNDS = 5000;

    /** Fixed, so that the number of threads does not change the result. */
    private static final int AT_A_TIME = 8;

    private final Problem problem;
    private final Streets streets;
    private final Scale scale;
    private final Budget budget;
    private final Workers workers;
    private final Random random;
    private final NearestFirst search;
    private final Set<Chain> routes = new LinkedHashSet<>();

    /** By edge. */
    private final Chain[] routeOf;

    private long roundsDone;

    Decomposition(Problem problem, Streets streets, List<Chain> first, long seed, Budget budget, Workers workers) {
        this.problem = problem;
        this.streets = streets;
        this.budget = budget;
        this.workers = workers;
        scale = Scale.of(problem);
        random = new Random(seed);
        search = new NearestFirst(streets.network);
        routeOf = new Chain[streets.edges.length];
        first.forEach(this::put);
    }

    List<Chain> routes() {
        return List.copyOf(routes);
    }

    /** Anneals regions at random, until their rounds add up to so many since the start. It returns early when the run must stop. */
    void improveUntil(long total) {
        while (roundsDone < total && !budget.mustStop()) {

            List<Job> jobs = disjointRegions();
            List<List<Chain>> improved = workers.map(
                    jobs,
                    job -> budget.time(
                            Work.HEURISTICS,
                            () -> job.region.improve(
                                    job.routes, share(job, jobs.size()), scale, job.rounds, job.seed, budget)));
            jobs.forEach(job -> job.routes.forEach(routes::remove));
            improved.forEach(chains -> chains.forEach(this::put));
            roundsDone += jobs.stream().mapToLong(Job::rounds).sum();
        }
    }

    private List<Job> disjointRegions() {
        List<Job> jobs = new ArrayList<>();
        Set<Chain> taken = new HashSet<>();
        int more = (int)
                Math.min(MOST_MORE_ROUNDS, 4 * roundsDone / problem.required().size());

        for (int tries = 0; tries < 4 * AT_A_TIME && jobs.size() < AT_A_TIME; tries++) {
            Edge centre =
                    problem.required().get(random.nextInt(problem.required().size()));
            Region region = new Region(streets, search, centre, SIZE);
            List<Chain> own = region.edges().stream()
                    .map(edge -> routeOf[edge])
                    .distinct()
                    .toList();
            if (Collections.disjoint(taken, own)) {
                taken.addAll(own);
                jobs.add(new Job(region, own, ROUNDS_OF_A_VERTEX * region.vertices() + more, random.nextLong()));
            }
        }
        return jobs;
    }

    /** The regions that are improved together share the vehicles that the fleet's bounds leave free, either way. */
    private Fleet share(Job job, int jobs) {
        Fleet fleet = problem.fleet();
        int own = job.routes.size();
        return new Fleet(
                Math.max(1, own - (routes.size() - fleet.min()) / jobs), own + (fleet.max() - routes.size()) / jobs);
    }

    private void put(Chain route) {
        routes.add(route);
        for (int position = 0; position < route.size(); position++) {
            routeOf[streets.edge(route.service(position)).id()] = route;
        }
    }

    private record Job(Region region, List<Chain> routes, int rounds, long seed) {}
}
