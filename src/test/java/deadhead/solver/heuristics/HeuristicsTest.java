package deadhead.solver.heuristics;

import static deadhead.testing.RandomInstances.edge;
import static org.assertj.core.api.Assertions.assertThat;

import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.model.Solution;
import deadhead.model.SolutionChecker;
import deadhead.model.TownGenerator;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import deadhead.solver.common.Workers;
import deadhead.testing.BruteForce;
import deadhead.testing.RandomInstances;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeuristicsTest {
    /** The path 1 – 2 – 3 – 4 from the depot 1.  */
    private static final Instance PATH = RandomInstances.of(4, 2, edge(1, 2, 1, 1), edge(3, 2, 2, 1), edge(3, 4, 4, 1));

    private static PrimalHeuristics heuristics(Instance instance) {
        return new PrimalHeuristics(Problem.of(instance), Budget.unlimited(), new Workers(1, Budget.unlimited()), 1);
    }

    @Test
    void aTourDrivesEachEdgeInItsBestDirection() {
        Instance triangle = RandomInstances.of(3, 9, edge(1, 2, 1, 1), edge(3, 2, 2, 1), edge(3, 1, 2, 1));
        Tour tour = new Tour(Tasks.of(Problem.of(triangle), Budget.unlimited()), 0, 1);

        assertThat(tour.orientation()).containsExactly(true, false);
        assertThat(tour.cost).as("the way home").isEqualTo(2);
        assertThat(tour.costWith(2, 2)).isEqualTo(tour.with(2, 2).cost).isZero();
    }

    /** Path scanning fills the first vehicle with the two near edges, for 20 in all. */
    @Test
    void splitGivesTheTwoFarEdgesToOneVehicle() {
        Solution solution = heuristics(PATH).construct().orElseThrow();

        assertThat(solution.cost()).isEqualTo(16);
        assertThat(SolutionChecker.faults(PATH, Fleet.FREE, solution)).isEmpty();
    }

    @Test
    void ruinAndRecreateReachesTheOptimumOfSmallTowns() {
        for (int seed = 0; seed < 10; seed++) {
            Instance town = TownGenerator.generate(3, 3, 3, seed);
            Solution solution = heuristics(town).improve(List.of(), 8, 0).orElseThrow();

            assertThat(SolutionChecker.faults(town, Fleet.FREE, solution)).isEmpty();
            assertThat((double) solution.cost()).isEqualTo(BruteForce.optimum(town, Fleet.FREE));
        }
    }

    @Test
    void binPackingSeesThatThreeLoadsOfSixNeedThreeVehiclesOfTen() {
        Problem problem = Problem.of(RandomInstances.of(3, 10, edge(1, 2, 1, 6), edge(2, 3, 1, 6), edge(3, 1, 1, 6)));

        assertThat(BinPacking.pack(problem, 2)).isInstanceOf(BinPacking.Verdict.Impossible.class);
        assertThat(BinPacking.smallestFleet(problem, Budget.unlimited())).hasValue(3);
    }
}
