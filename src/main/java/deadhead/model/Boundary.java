package deadhead.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;

/**
 * A set S of vertices without the depot, and what both cut families need to know of it.
 *
 * @param vertices S, ascending
 * @param edges δ(S), the edges with exactly one end in S
 * @param required |δ_R(S)|, how many of those are required
 * @param demand of the required edges with at least one end in S
 * @param vehicles k(S) = ⌈demand / Q⌉
 */
public record Boundary(List<Integer> vertices, List<Integer> edges, int required, long demand, long vehicles) {
    public Boundary {
        vertices = List.copyOf(vertices);
        edges = List.copyOf(edges);
    }

    public static Boundary of(Instance instance, Collection<Integer> vertices) {
        BitSet set = new BitSet();
        vertices.forEach(set::set);
        return of(instance, set);
    }

    public static Boundary of(Instance instance, BitSet set) {
        if (set.get(instance.depot())) {
            throw new IllegalArgumentException("S must not hold the depot");
        }
        List<Integer> edges = new ArrayList<>();
        int required = 0;
        long demand = 0;
        for (Edge edge : instance.edges()) {
            if (set.get(edge.u()) || set.get(edge.v())) {
                demand += edge.demand();
            }
            if (set.get(edge.u()) != set.get(edge.v())) {
                edges.add(edge.id());
                required += edge.required() ? 1 : 0;
            }
        }
        return new Boundary(set.stream().boxed().toList(), edges, required, demand, instance.vehiclesFor(demand));
    }
}
