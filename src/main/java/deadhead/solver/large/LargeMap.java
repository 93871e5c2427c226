package deadhead.solver.large;

import deadhead.model.Instance;
import deadhead.model.Route;
import deadhead.model.RouteShortener;
import deadhead.model.Solution;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.solver.common.Work;
import deadhead.solver.common.Workers;
import deadhead.trace.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/** Routes and a lower bound with no LP and no table of distances. Effort is counted in steps, so that runs repeat. */
public final class LargeMap {
    /** The search keeps the distances between all required edges, so a map may exceed only one of these two. */
    private static final int MANY_EDGES = 5000;

    private static final int MANY_REQUIRED_EDGES = 200;

    /** The search's LPs have a row for each edge, required or not. */
    private static final int MOST_EDGES = 50_000;

    /** With more, the one-index LP takes minutes to reach the bound of the dual ascent. */
    private static final int MOST_REQUIRED_EDGES = 1000;

    /** Of annealing, in a run that ends by itself. */
    private static final long ROUNDS_OF_AN_EDGE = 500;

    private static final long MOST_ROUNDS = 3_000_000;
    private static final long FIRST_ROUNDS = 30_000;

    private final Problem problem;
    private final Settings.Heuristics settings;
    private final Budget budget;
    private final Workers workers;
    private long bound;

    public LargeMap(Problem problem, Settings.Heuristics settings, Budget budget, Workers workers) {
        this.workers = workers;
        this.problem = problem;
        this.settings = settings;
        this.budget = budget;
        bound = problem.serviceCost();
    }

    /** A sentence, if the map is too large to search. It goes by the size alone, so that no machine differs. */
    public static Optional<String> whyNoSearch(Instance instance) {
        int required = instance.requiredEdges().size();
        int edges = instance.edges().size();
        if (edges > MANY_EDGES && required > MANY_REQUIRED_EDGES) {
            return Optional.of("No proof is tried on a map with over %d edges, of which over %d are required."
                    .formatted(MANY_EDGES, MANY_REQUIRED_EDGES));
        }
        if (required > MOST_REQUIRED_EDGES) {
            return Optional.of(
                    "No proof is tried on a map with over %d required edges.".formatted(MOST_REQUIRED_EDGES));
        }
        return edges > MOST_EDGES && required > 0
                ? Optional.of("No proof is tried on a map with over %d edges.".formatted(MOST_EDGES))
                : Optional.empty();
    }

    /** Goes on until the run's time limit, if it has one, and otherwise as {@link #solveBriefly} does. */
    public void solve(Consumer<Solution> found, DoubleConsumer proven) {
        solve(found, proven, budget.hasTimeLimit() ? Long.MAX_VALUE : usualRounds());
    }

    /** Ends by itself, after an effort that suits the map's size. */
    public void solveBriefly(Consumer<Solution> found) {
        solve(found, bound -> {}, usualRounds());
    }

    private long usualRounds() {
        return Math.min(MOST_ROUNDS, ROUNDS_OF_AN_EDGE * problem.required().size());
    }

    /** The first routes come before the bound, and improvement comes last, so that a short time limit still gets both. */
    private void solve(Consumer<Solution> found, DoubleConsumer proven, long rounds) {
        budget.check();
        Streets streets = new Streets(problem);
        List<Chain> first = budget.time(Work.HEURISTICS, new Construction(problem, streets, budget)::routes)
                .orElse(List.of());
        Walks walks = new Walks(streets);
        Solution best = collect(first, walks::route, budget::check);
        if (!first.isEmpty()) {
            found.accept(best);
        }
        budget.check();
        bound += budget.time(Work.SEPARATION, () -> DualAscent.deadheading(streets, budget));
        proven.accept(bound());
        budget.check();
        if (first.isEmpty()) {
            return;
        }
        if (settings.first() == Settings.Heuristic.METAHEURISTIC) {
            Decomposition regions = new Decomposition(problem, streets, first, settings.seed(), budget, workers);
            // Each report holds all the routes, so they come ever more rarely.
            for (long done = 0; done < rounds && best.cost() > bound; ) {
                done = Math.min(rounds, FIRST_ROUNDS + done + done / 2);
                regions.improveUntil(done);
                best = collect(regions.routes(), walks::route, budget::checkWithGrace);
                found.accept(best);
                budget.check();
            }
        }
        // Where no nearby search reached the next service, the way to it still leads through the depot.
        found.accept(collect(best.routes(), new RouteShortener(problem.instance())::shorten, budget::check));
    }

    /** What is proven so far. */
    public double bound() {
        double nearest = (double) bound;
        return (long) nearest > bound ? Math.nextDown(nearest) : nearest;
    }

    private <T> Solution collect(List<T> drafts, Function<T, Route> walk, Runnable check) {
        List<Route> routes = new ArrayList<>();
        long cost = 0;
        for (T draft : drafts) {
            check.run();
            Route route = walk.apply(draft);
            routes.add(route);
            cost += route.cost(problem.instance());
        }
        return new Solution(routes, cost);
    }
}
