package deadhead.model;

import static deadhead.testing.RandomInstances.edge;
import static org.assertj.core.api.Assertions.assertThat;

import deadhead.testing.RandomInstances;
import java.util.List;
import org.junit.jupiter.api.Test;

class SolutionCheckerTest {
    private final Instance triangle = RandomInstances.of(3, 5, edge(1, 2, 2, 3), edge(2, 3, 3, 3), edge(3, 1, 4, -1));
    private final Route first = new Route(List.of(new Step(0, 0, 1, true), new Step(0, 1, 0, false)));
    private final Route second =
            new Route(List.of(new Step(0, 0, 1, false), new Step(1, 1, 2, true), new Step(2, 2, 0, false)));

    private List<String> faults(Route... routes) {
        return SolutionChecker.faults(triangle, Fleet.FREE, Solution.of(triangle, List.of(routes)));
    }

    @Test
    void acceptsARealSolution() {
        assertThat(faults(first, second)).isEmpty();
    }

    @Test
    void findsAMissingAndARepeatedService() {
        assertThat(faults(first, first)).containsExactly("Edge 1–2 is served 2 times.", "Edge 2–3 is never served.");
    }

    @Test
    void findsAnOverload() {
        assertThat(faults(
                        new Route(List.of(new Step(0, 0, 1, true), new Step(1, 1, 2, true), new Step(2, 2, 0, false)))))
                .containsExactly("Route 1 carries 6, more than the capacity 5.");
    }

    @Test
    void findsAJumpAndAnOpenEnd() {
        assertThat(faults(first, new Route(List.of(new Step(1, 1, 2, true)))))
                .containsExactly("Route 2 breaks off at edge 2–3.", "Route 2 does not end at the depot.");
    }

    @Test
    void findsAWrongCostAndAFleetOutOfBounds() {
        assertThat(SolutionChecker.faults(triangle, new Fleet(0, 1), new Solution(List.of(first, second), 12)))
                .containsExactly("There are 2 routes, outside the bounds on the fleet.", "The routes cost 13, not 12.");
    }
}
