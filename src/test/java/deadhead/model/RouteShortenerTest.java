package deadhead.model;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.testing.RandomInstances;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RouteShortenerTest {
    @Test
    void aRandomWalkIsShortenedToWhatDijkstraFinds() {
        for (int seed = 0; seed < 200; seed++) {
            Instance instance = map(new Random(seed));
            Network network = new Network(instance);
            RouteShortener shortener = new RouteShortener(instance);
            Route walk = randomWalk(instance, network, new Random(seed));
            Route shortest = network.join(List.of(walk.served()));

            Route shortened = shortener.shorten(walk);

            assertThat(shortened.isClosedWalk(instance)).isTrue();
            assertThat(shortened.served()).isEqualTo(walk.served());
            assertThat(shortened.cost(instance)).isEqualTo(shortest.cost(instance));
            assertThat(shortener.shorten(shortest)).isSameAs(shortest);
        }
    }

    /** It has far more vertices than landmarks, edges of cost 0, and a vertex that nothing reaches. */
    private static Instance map(Random random) {
        int connected = 60;
        long[][] rows = new long[100][];
        for (int i = 0; i < rows.length; i++) {
            int u = i < connected - 1 ? i + 1 : random.nextInt(connected);
            int v = Math.max(0, u - 1 - random.nextInt(8));
            rows[i] = RandomInstances.edge(u + 1, v + 1, random.nextInt(12), 1);
        }
        return RandomInstances.of(connected + 1, 100, rows);
    }

    private static Route randomWalk(Instance instance, Network network, Random random) {
        List<Step> steps = new ArrayList<>();
        int at = instance.depot();
        while (steps.size() < 200 || at != instance.depot()) {
            Edge edge = network.incident(at)[random.nextInt(network.incident(at).length)];
            steps.add(new Step(edge.id(), at, edge.other(at), random.nextInt(30) == 0));
            at = edge.other(at);
        }
        return new Route(steps);
    }
}
