package deadhead.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import deadhead.explain.Narrator;
import deadhead.explain.Notation;
import deadhead.model.Edge;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.model.TownGenerator;
import deadhead.model.Vertex;
import deadhead.testing.BruteForce;
import deadhead.testing.ExtremeInstances;
import deadhead.testing.Moments;
import deadhead.testing.RandomInstances;
import deadhead.testing.Runs;
import deadhead.trace.Event;
import deadhead.trace.Event.Priced;
import deadhead.trace.Event.Relaxed;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import deadhead.trace.relaxation.Iteration;
import deadhead.trace.state.SearchState;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The exact preset with fine loads, and with costs that leave room for early branching. */
class CentralDualsTest {
    private static final Settings UNAIDED = Settings.exact()
            .withSeparation(false)
            .with(draft -> {
                draft.heuristic = Settings.Heuristic.NONE;
                draft.routesFromColumns = false;
            });

    private static Instance town(int seed, long scale) {
        Instance graph = seed % 5 == 0 ? RandomInstances.multigraph(seed, 9) : TownGenerator.generate(3, 3, 3, seed);
        return ExtremeInstances.withUnevenCosts(RandomInstances.withFineLoads(graph, seed), scale);
    }

    private static List<Priced> central(SearchState end) {
        return Runs.all(end, Priced.class).stream()
                .filter(priced -> priced.detail().hasCentralDuals())
                .toList();
    }

    private static double margin(Iteration iteration) {
        return iteration.master().columns().stream()
                .mapToDouble(iteration.duals()::reducedCost)
                .min()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 1000, 1_000_000})
    void theSearchAgreesWithBruteForce(long scale) {
        int proofs = IntStream.range(0, 40)
                .parallel()
                .map(seed -> {
                    Instance town = town(seed, scale);
                    double optimum = BruteForce.optimum(town, Fleet.FREE);
                    SearchState end = Runs.solve(town, UNAIDED.withSeparation(seed % 4 == 3));

                    assertThat(end.result().orElseThrow())
                            .as("seed %d", seed)
                            .extracting(Result::status, Result::lowerBound)
                            .containsExactly(Result.Status.OPTIMAL, optimum);
                    List<Priced> atTheRoot = central(end).stream()
                            .filter(priced -> priced.node() == Event.ROOT && priced.lagrangian() != null)
                            .toList();
                    assertThat(atTheRoot).allMatch(priced -> priced.lagrangian() <= optimum + 1e-6);
                    return atTheRoot.size();
                })
                .sum();

        assertThat(proofs).isGreaterThan(5);
    }

    @Test
    void theyLeaveNoRouteOfTheMasterNegativeAndTheirBoundCanBeRecomputed() {
        int withAMargin = 0;
        for (int seed = 0; seed < 20; seed++) {
            Instance town = town(seed, 1000);
            for (Priced priced : central(Runs.solve(town, UNAIDED.with(draft -> draft.nodeLimit = 1)))) {
                Iteration iteration = priced.detail();
                double margin = margin(iteration);
                assertThat(margin).isGreaterThan(-1e-6);
                assertThat(iteration.loss()).isBetween(0.0, 0.01 * priced.value());
                withAMargin += margin > 0.01 ? 1 : 0;
                if (priced.lagrangian() != null) {
                    double least =
                            iteration.best() == null ? 0 : iteration.duals().reducedCost(iteration.best());
                    assertThat(priced.lagrangian())
                            .isCloseTo(
                                    priced.value() - iteration.loss() + Fleet.FREE.routesNeeded(town) * least,
                                    within(1e-4));
                }
            }
        }
        assertThat(withAMargin).isGreaterThan(20);
    }

    @Test
    void anEdgeThatCostsNothingLeavesThemNoRoomAndTheSearchGoesOnWithout() {
        for (int seed = 1; seed < 5; seed++) {
            Instance town = withAFreeEdge(town(seed, 1000));

            SearchState end = Runs.solve(town, UNAIDED);

            assertThat(central(end)).isEmpty();
            assertThat(end.result().orElseThrow())
                    .extracting(Result::status, Result::lowerBound)
                    .containsExactly(Result.Status.OPTIMAL, (double) BruteForce.optimum(town, Fleet.FREE));
        }
    }

    private static Instance withAFreeEdge(Instance town) {
        List<Vertex> vertices = new ArrayList<>(town.vertices());
        List<Edge> edges = new ArrayList<>(town.edges());
        int yard = vertices.size();
        vertices.add(new Vertex("yard", null));
        edges.add(new Edge(edges.size(), town.depot(), yard, 0, 1, true));
        return new Instance(town.name(), "", vertices, edges, town.depot(), town.capacity(), town.units());
    }

    @Test
    void findingNoRouteIsNeverToldAsAnOptimalMaster() {
        int told = 0;
        for (int seed = 0; seed < 20; seed++) {
            SearchState end = Runs.solve(town(seed, 1000), UNAIDED.with(draft -> draft.nodeLimit = 1));
            for (SearchState run : List.of(end, Moments.thinned(end, 0))) {
                for (SearchState now : Moments.after(Priced.class, run)) {
                    if (now.last().orElseThrow() instanceof Priced priced
                            && priced.added() == 0
                            && priced.lagrangian() < priced.value() - 1) {
                        assertThat(new Narrator(now).now().text())
                                .contains("proves the bound " + new Notation(end.instance()).cost(priced.lagrangian()))
                                .doesNotContain("optimal");
                        told++;
                    }
                }
                for (SearchState now : Moments.after(Relaxed.class, run)) {
                    if (now.events().get(now.events().size() - 2) instanceof Priced priced
                            && priced.added() == 0
                            && priced.lagrangian() < priced.value() - 1) {
                        assertThat(new Narrator(now).now().text()).doesNotContain("No new route can lower the master");
                    }
                }
            }
        }
        assertThat(told).isGreaterThan(4);
    }
}
