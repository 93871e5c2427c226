package deadhead.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.io.library.Bundled;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.model.Route;
import deadhead.model.TownGenerator;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.solver.pricing.Enumeration;
import deadhead.solver.pricing.RouteSpace;
import deadhead.testing.BruteForce;
import deadhead.testing.Cases;
import deadhead.testing.Runs;
import deadhead.testing.TinyInstances;
import deadhead.trace.Event;
import deadhead.trace.Event.Dived;
import deadhead.trace.Event.Enumerated;
import deadhead.trace.Event.PoolSolved;
import deadhead.trace.Event.RoutesFound;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.state.SearchState;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class EnumerationTest {
    private static final Settings POOR_ROUTES = Settings.exact().with(draft -> {
        draft.heuristic = Settings.Heuristic.CONSTRUCTION;
        draft.routesFromColumns = false;
    });

    private static final Settings NO_ROUTES = POOR_ROUTES.with(draft -> draft.heuristic = Settings.Heuristic.NONE);

    @Test
    void anAwkwardTinyTownIsSettledAtItsRoot() {
        Set<String> endings = new HashSet<>();
        for (int seed = 0; seed < Cases.of(90, 3000); seed++) {
            TinyInstances tiny = TinyInstances.of(seed, 8, 11);
            Settings settings = List.of(
                            Settings.exact().withSeparation(false), POOR_ROUTES, NO_ROUTES.withSeparation(false))
                    .get(seed % 3);

            SearchState end = Runs.solve(tiny.instance(), settings.with(draft -> draft.fleet = tiny.fleet()));

            assertThat(end.result().orElseThrow().lowerBound())
                    .as("seed %d", seed)
                    .isEqualTo(BruteForce.optimum(tiny.instance(), tiny.fleet()));
            assertThat(end.nodes()).as("seed %d", seed).hasSize(1);
            Runs.all(end, PoolSolved.class).forEach(solved -> endings.add(solved.best() == null ? "none" : "better"));
        }
        assertThat(endings).containsOnly("none", "better");
    }

    /** These have too many edges for brute force, so the search without a pool is the judge. */
    @Test
    void branchingOverAPoolAndTheMipFindTheSameOptimum() {
        Set<String> reached = new HashSet<>();
        for (int seed = 0; seed < Cases.of(12, 300); seed++) {
            TinyInstances town = TinyInstances.of(seed, 17, 19);
            Instance instance = seed % 2 == 0 ? TownGenerator.generate(4, 4, 5, seed) : town.instance();
            Settings pooled = (seed % 3 == 0 ? Settings.exact() : POOR_ROUTES).with(draft -> draft.nodeLimit = 200);

            SearchState end = Runs.solve(instance, pooled);

            Result judge = Runs.result(instance, Settings.exact().with(draft -> {
                draft.enumeration = false;
                draft.nodeLimit = 30;
            }));
            assertThat(end.result().orElseThrow().status()).as("seed %d", seed).isEqualTo(Result.Status.OPTIMAL);
            assertThat(end.bounds().lower()).as("seed %d", seed).isBetween(judge.lowerBound(), (double)
                    judge.best().cost());
            Runs.all(end, Enumerated.class)
                    .forEach(listed -> reached.add(listed.before() == null ? "listed" : "shrunk"));
            Runs.all(end, PoolSolved.class).forEach(solved -> reached.add(solved.byMip() ? "MIP" : "subsets"));
        }
        assertThat(reached).contains("listed", "shrunk", "MIP");
    }

    @Test
    void aPoolHasEverySetOfEdgesThatFitsAtItsLeastCost() {
        for (int seed = 0; seed < 40; seed++) {
            Instance instance = TinyInstances.of(seed, 6, 8).instance();
            Problem problem = Problem.of(instance);
            EdgeValues costs = EdgeValues.of(
                    problem.edgeCount(), edge -> instance.edge(edge).cost());
            EdgeValues zeros = EdgeValues.of(problem.edgeCount(), edge -> 0);
            Duals duals = new Duals(zeros, costs, zeros, 0, List.of(), List.of());
            RouteSpace space = RouteSpace.of(problem, Budget.unlimited(), 2);

            List<Route> pool = Enumeration.within(
                            problem, Budget.unlimited(), space, duals, Double.POSITIVE_INFINITY, 1_000_000)
                    .orElseThrow()
                    .routes();

            double[] found = new double[1 << problem.required().size()];
            Arrays.fill(found, 1, found.length, Double.POSITIVE_INFINITY);
            pool.forEach(route ->
                    found[
                            Arrays.stream(route.services())
                                    .map(edge -> 1 << problem.rank(edge))
                                    .sum()] = route.cost(instance));
            assertThat(found).as("seed %d", seed).isEqualTo(BruteForce.tours(instance));
            assertThat(pool).allMatch(route -> route.isClosedWalk(instance) && route.isElementary());
        }
    }

    @Test
    void aDiveFixesDisjointRoutesAndEndsOnASolutionOrSaysWhyNot() {
        Set<Boolean> abandoned = new HashSet<>();
        for (String name : List.of("hard-choices", "far-bank", "mill-quarter")) {
            for (Settings base : List.of(NO_ROUTES, Settings.exact())) {
                SearchState end = Runs.solve(
                        Bundled.named(name), base.withSeparation(false).with(draft -> {
                            draft.enumeration = false;
                            draft.diving = true;
                            draft.nodeLimit = 1;
                        }));

                List<Dived> steps = Runs.all(end, Dived.class);
                Dived last = steps.get(steps.size() - 1);
                abandoned.add(last.abandoned());
                assertThat(last.fixed()).hasSameSizeAs(steps);
                assertThat(last.fixed().stream().flatMapToInt(route -> Arrays.stream(route.services())))
                        .doesNotHaveDuplicates();
                assertThat(Runs.all(end, RoutesFound.class).stream()
                                .anyMatch(found -> found.source() == Event.Source.DIVE))
                        .isEqualTo(!last.abandoned());
            }
        }
        assertThat(abandoned).containsOnly(true, false);
    }
}
