package deadhead.solver.cuts;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.model.Boundary;
import deadhead.model.Edge;
import deadhead.model.EdgeValues;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.testing.BruteForce;
import deadhead.testing.RandomInstances;
import deadhead.testing.Runs;
import deadhead.testing.Samples;
import deadhead.trace.Event;
import deadhead.trace.Settings;
import deadhead.trace.relaxation.DisjointPath;
import deadhead.trace.relaxation.Inequality;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DisjointPathTest {
    private static final Instance LANES = Samples.nearlyFull();
    private static final Settings WITHOUT =
            Settings.exact().with(draft -> draft.set(Inequality.Family.LIFTED_CAPACITY, false));

    @Test
    void aFullVehicleMustDeadheadItsWay() {
        DisjointPath cut = DisjointPath.of(LANES, Boundary.of(LANES, List.of(2)), Boundary.of(LANES, List.of(1, 2, 3)));

        assertThat(cut.room()).isEqualTo(1000);
        assertThat(cut.servable()).isEmpty();
        assertThat(cut.needed()).isEqualTo(2);
        assertThat(cut.outerLeast()).isZero();
    }

    @Test
    void theyRaiseTheOneIndexBoundWhereTheChaptersCutsCannot() {

        assertThat(oneIndexBound(WITHOUT)).isEqualTo((double) LANES.serviceCost());
        assertThat(oneIndexBound(Settings.exact()))
                .isGreaterThanOrEqualTo(LANES.serviceCost() + 20.0)
                .isLessThanOrEqualTo(BruteForce.optimum(LANES, Fleet.FREE));
    }

    private static double oneIndexBound(Settings settings) {
        return Runs.all(Runs.solve(LANES, settings), Event.Relaxed.class).stream()
                .filter(Event.Relaxed::oneIndex)
                .mapToDouble(Event.Relaxed::bound)
                .max()
                .orElseThrow();
    }

    /** Good routes, found without these cuts, come near to breaking them. Any two nested sets must do. */
    @Test
    void everySolutionMeetsEveryCut() {
        int tight = 0;
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            Instance instance = withFullVehicles(RandomInstances.multigraph(seed, 10), random);
            EdgeValues z = deadheadingOfGoodRoutes(instance);
            for (int trial = 0; trial < 300; trial++) {
                List<Integer> outer = IntStream.range(0, instance.vertices().size())
                        .filter(vertex -> vertex != instance.depot() && random.nextInt(3) > 0)
                        .boxed()
                        .toList();
                List<Integer> inner =
                        outer.stream().filter(vertex -> random.nextBoolean()).toList();
                DisjointPath cut =
                        DisjointPath.of(instance, Boundary.of(instance, inner), Boundary.of(instance, outer));

                assertThat(cut.violation(z)).as("seed %d, %s", seed, cut).isLessThanOrEqualTo(0);
                tight += cut.weight() > 0 && cut.violation(z) == 0 ? 1 : 0;
            }
        }
        assertThat(tight).isGreaterThan(50);
    }

    private static EdgeValues deadheadingOfGoodRoutes(Instance instance) {
        double[] z = new double[instance.edges().size()];
        Runs.solve(instance, WITHOUT).result().orElseThrow().best().routes().stream()
                .flatMap(route -> route.steps().stream())
                .filter(step -> !step.service())
                .forEach(step -> z[step.edge()]++);
        return EdgeValues.of(z);
    }

    /** Three to five edges fill a vehicle. */
    private static Instance withFullVehicles(Instance graph, Random random) {
        List<Edge> edges = graph.edges().stream()
                .map(edge -> new Edge(
                        edge.id(),
                        edge.u(),
                        edge.v(),
                        edge.cost(),
                        edge.required() ? random.nextLong(1500, 4000) : 0,
                        edge.required()))
                .toList();
        return new Instance(graph.name(), "", graph.vertices(), edges, graph.depot(), 10_000, graph.units());
    }
}
