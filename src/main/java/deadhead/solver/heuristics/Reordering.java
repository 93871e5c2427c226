package deadhead.solver.heuristics;

import deadhead.model.Fleet;
import deadhead.solver.common.Budget;
import java.util.ArrayList;
import java.util.List;

/** The metaheuristic for tasks that are not a whole instance. */
public record Reordering(Tasks tasks, Fleet fleet, Scale scale) {
    private static final int REMOVED = 8;
    private static final double WARM = 0.4;

    /** Anneals from tours that fit, each a list of tasks. The tours that it returns fit too, and cost no more. */
    public List<List<Visit>> improve(List<int[]> start, int rounds, long seed, Budget budget) {
        List<Tour> tours = start.stream().map(order -> new Tour(tasks, order)).toList();
        RuinAndRecreate moves = new RuinAndRecreate(tasks, fleet, scale, REMOVED, seed);
        Plan best = new Annealing(moves, fleet, budget, tours, rounds, WARM, Annealing.Pace.QUICK)
                .run(rounds, 0)
                .orElseThrow();
        return best.tours().stream().map(this::visits).toList();
    }

    private List<Visit> visits(Tour tour) {
        boolean[] forward = tour.orientation();
        List<Visit> visits = new ArrayList<>();
        int at = Tasks.DEPOT;
        for (int i = 0; i < tour.size(); i++) {
            int task = tour.order[i];
            visits.add(new Visit(task, forward[i], tasks.distance[at][forward[i] ? tasks.u[task] : tasks.v[task]]));
            at = forward[i] ? tasks.v[task] : tasks.u[task];
        }
        return visits;
    }

    /** A task in its direction, and the length of the way to it. */
    public record Visit(int task, boolean forward, long way) {}
}
