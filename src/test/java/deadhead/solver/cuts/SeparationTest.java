package deadhead.solver.cuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import deadhead.model.Edge;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.testing.RandomInstances;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.relaxation.Relaxation;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.statistics.Statistics;

class SeparationTest {
    @Property(tries = 300, seed = "2")
    void theGomoryHuTreeFindsTheMostViolatedOddCut(@ForAll @LongRange(max = 1_000_000) long seed) {
        Instance instance = RandomInstances.multigraph(seed, 12);
        EdgeValues z = randomZ(instance, seed, 1.1);
        Problem problem = Problem.of(instance);
        assertThat(worst(instance, z, Family.ODD, sets(new OddCutTree(problem, Budget.unlimited()), z)))
                .isCloseTo(worst(instance, z, Family.ODD, allSets(instance)), within(1e-6));
    }

    @Property(tries = 200, seed = "3")
    void theMipFindsACapacityCutWheneverThereIsOne(@ForAll @LongRange(max = 1_000_000) long seed) {
        Instance instance = RandomInstances.multigraph(seed, 12);
        EdgeValues z = randomZ(instance, seed, 8);
        boolean exists = worst(instance, z, Family.CAPACITY, allSets(instance)) > Cut.MIN_VIOLATION;
        Statistics.collect(exists);
        Statistics.coverage(coverage ->
                List.of(true, false).forEach(value -> coverage.check(value).count(count -> count > 20)));
        Problem problem = Problem.of(instance);
        assertThat(worst(instance, z, Family.CAPACITY, sets(new CapacityMip(problem, Budget.unlimited()), z))
                        > Cut.MIN_VIOLATION)
                .isEqualTo(exists);
    }

    @Property(tries = 200, seed = "4")
    void separationReturnsViolatedCutsOfTheFamilyWheneverEnumerationDoes(
            @ForAll @LongRange(max = 1_000_000) long seed, @ForAll boolean odd) {
        Family family = odd ? Family.ODD : Family.CAPACITY;
        Instance instance = RandomInstances.multigraph(seed, 12);
        EdgeValues z = randomZ(instance, seed, 4);

        Problem problem = Problem.of(instance);
        List<Cut> cuts = new Separation(problem, Budget.unlimited(), Set.of(family), Separation.Capacity.BY_MIP)
                .separate(Relaxation.of(z), new CutPool(), 0);

        assertThat(cuts.isEmpty()).isEqualTo(worst(instance, z, family, allSets(instance)) <= Cut.MIN_VIOLATION);
        assertThat(cuts).allSatisfy(cut -> {
            BitSet set = new BitSet();
            cut.inequality().vertices().forEach(set::set);
            assertThat(cut.family()).isEqualTo(family);
            assertThat(cut.violation()).isPositive().isCloseTo(violation(instance, z, family, set), within(1e-9));
        });
    }

    private static List<BitSet> sets(Separator separator, EdgeValues z) {
        return separator.propose(z).stream().map(Finding::set).toList();
    }

    private static EdgeValues randomZ(Instance instance, long seed, double largest) {
        Random random = new Random(seed);
        return EdgeValues.of(
                instance.edges().size(),
                edge -> random.nextInt(6) == 0 ? 0 : Math.rint(12 * largest * random.nextDouble()) / 12);
    }

    private static List<BitSet> allSets(Instance instance) {
        return LongStream.range(0, 1L << instance.vertices().size())
                .mapToObj(bits -> BitSet.valueOf(new long[] {bits}))
                .toList();
    }

    private static double worst(Instance instance, EdgeValues z, Family family, List<BitSet> sets) {
        return sets.stream()
                .mapToDouble(set -> violation(instance, z, family, set))
                .reduce(0, Math::max);
    }

    /** From the definitions, with S the side that does not hold the depot. */
    private static double violation(Instance instance, EdgeValues z, Family family, BitSet side) {
        IntPredicate inside = vertex -> side.get(vertex) != side.get(instance.depot());
        List<Edge> across = instance.edges().stream()
                .filter(edge -> inside.test(edge.u()) != inside.test(edge.v()))
                .toList();
        long required = across.stream().filter(Edge::required).count();
        double demand = instance.edges().stream()
                .filter(edge -> inside.test(edge.u()) || inside.test(edge.v()))
                .mapToLong(Edge::demand)
                .sum();
        return (family == Family.ODD ? required % 2 : 2 * Math.ceil(demand / instance.capacity()) - required)
                - across.stream().mapToDouble(edge -> z.get(edge.id())).sum();
    }
}
