package deadhead.solver.cuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import deadhead.io.library.Bundled;
import deadhead.model.Boundary;
import deadhead.model.Edge;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.testing.RandomInstances;
import deadhead.testing.Runs;
import deadhead.trace.Settings;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.SeparationRound;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

/** What the separators tell of their work is checked against the cuts of real runs, and against the definitions. */
class RerunTest {
    @Test
    void everyCutOfManyRunsIsFoundAgainByItsOwnMethod() {
        Set<Cut.Method> methods = EnumSet.noneOf(Cut.Method.class);
        List<Instance> instances = Stream.concat(
                        Stream.of("market-town", "far-bank", "hard-choices", "old-town")
                                .map(Bundled::named),
                        LongStream.range(0, 60).mapToObj(seed -> RandomInstances.multigraph(seed, 12)))
                .toList();
        for (Instance instance : instances) {
            for (Settings preset : List.of(Settings.textbook(), Settings.exact())) {
                SearchState end = Runs.solve(instance, preset.with(draft -> {
                    draft.nodeLimit = instance.requiredEdges().size() > 30 ? 1 : 9;
                    draft.heuristic = Settings.Heuristic.CONSTRUCTION;
                }));
                end.nodes().stream()
                        .flatMap(node -> SeparationRound.at(node).stream())
                        .forEach(round -> check(end, round, methods));
            }
        }
        assertThat(methods).contains(Cut.Method.COMPONENTS, Cut.Method.GOMORY_HU, Cut.Method.LOCAL_SEARCH);
    }

    private static void check(SearchState end, SeparationRound round, Set<Cut.Method> methods) {
        EdgeValues z = round.before().relaxation().z();
        Rerun rerun = new Rerun(end.instance(), z);
        for (Cut cut : round.added().cuts()) {
            if (cut.inequality() instanceof Inequality.Cutset row
                    && round.pooledFrom(cut, end).isEmpty()) {
                methods.add(cut.method());
                BitSet set = rerun.of(cut).orElseThrow().set();
                assertThat(Boundary.of(end.instance(), Separation.withoutDepot(end.instance(), set)))
                        .isEqualTo(row.boundary());
                assertThat(row.violation(z)).isCloseTo(cut.violation(), within(1e-9));
            }
        }
    }

    @Property(tries = 200, seed = "5")
    void anEdgeOfTheTreeWeighsWhatLeavesItsSide(@ForAll @LongRange(max = 1_000_000) long seed) {
        Instance instance = RandomInstances.multigraph(seed, 12);
        EdgeValues z = randomZ(instance, seed);
        for (CutTree tree : new Rerun(instance, z).trees()) {
            assertThat(tree.edges()).hasSize(tree.nodes().size() - 1);
            for (Finding.Link edge : tree.edges()) {
                Boundary side = Boundary.of(instance, Separation.withoutDepot(instance, tree.side(edge)));
                assertThat(edge.amount()).isCloseTo(z.sum(side.edges()), within(1e-6));
            }
        }
    }

    @Property(tries = 200, seed = "6")
    void theFlowShownArrivesAtTheDepotAndItsMovesLeadToAViolatedCut(@ForAll @LongRange(max = 1_000_000) long seed) {
        Instance instance = RandomInstances.multigraph(seed, 12);
        EdgeValues z = randomZ(instance, seed);
        List<Finding> findings = new CapacityFlow(Problem.of(instance), Budget.unlimited()).propose(z);
        Statistics.collect(findings.isEmpty());
        Statistics.coverage(coverage -> coverage.check(false).count(count -> count > 20));
        for (Finding finding : findings) {
            Finding.Flow flow = ((Finding.FromFlow) finding).flow();
            double[] net = new double[instance.vertices().size()];
            for (Finding.Link link : flow.links()) {
                net[link.to()] += link.amount();
                net[link.from()] -= link.amount();
            }
            for (Edge edge : instance.edges()) {
                net[edge.u()] += flow.inflation() * edge.demand() / instance.capacity();
                net[edge.v()] += flow.inflation() * edge.demand() / instance.capacity();
            }
            assertThat(net[instance.depot()]).isCloseTo(flow.value(), within(1e-4));
            assertThat(IntStream.range(0, net.length)
                            .filter(vertex -> vertex != instance.depot() && Math.abs(net[vertex]) > 1e-4))
                    .as("only vertices behind the minimum cut keep anything back")
                    .allMatch(vertex -> flow.cutOff().get(vertex) && net[vertex] > 0);
            assertThat(Family.CAPACITY.on(Boundary.of(instance, finding.set())).violation(z))
                    .isPositive();
        }
    }

    private static EdgeValues randomZ(Instance instance, long seed) {
        Random random = new Random(seed);
        return EdgeValues.of(instance.edges().size(), edge -> random.nextInt(14) / 12.0);
    }
}
