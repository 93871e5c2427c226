package deadhead.solver.pricing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A walk from the depot that ends with a service, reduced to what decides how it can go on. */
final class Label {
    final int service;

    /** In the units of its labelling. */
    final long load;

    final double cost;
    final long[] memory;

    /** How many of its services are light. */
    final int light;

    private final @Nullable Label previous;

    Label(@Nullable Label previous, int service, long load, double cost, long[] memory, int light) {
        this.previous = previous;
        this.service = service;
        this.load = load;
        this.cost = cost;
        this.memory = memory;
        this.light = light;
    }

    static Label atTheDepot(Services services, LabelMemory memories) {
        return new Label(null, services.depot, 0, 0, new long[memories.words], 0);
    }

    /** Its services, in order. */
    int[] forward() {
        List<Integer> backward = backward();
        return IntStream.range(0, backward.size())
                .map(i -> backward.get(backward.size() - 1 - i))
                .toArray();
    }

    /** Its services, the last one first. */
    List<Integer> backward() {
        List<Integer> services = new ArrayList<>();
        for (Label at = this; at.previous != null; at = at.previous) {
            services.add(at.service);
        }
        return services;
    }
}
