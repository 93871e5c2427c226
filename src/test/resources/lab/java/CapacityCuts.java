import deadhead.api.parts.*;
import java.util.*;

/** A model answer to the exercise capacity-cuts. */
public class CapacityCuts implements Separator {
    @Override
    public List<Set<Integer>> separate(Town town, double[] z) {
        Set<Set<Integer>> sets = new LinkedHashSet<>();
        for (int seed = 0; seed < town.vertices(); seed++) {
            Set<Integer> set = new TreeSet<>();
            for (int next = seed; next >= 0 && next != town.depot(); next = neighbour(town, z, set)) {
                set.add(next);
                if (2 * Math.ceil(vehicles(town, set)) - crossings(town, z, set) > 1e-6) {
                    sets.add(Set.copyOf(set));
                }
            }
        }
        return List.copyOf(sets);
    }

    /** The one that brings the set nearest to a violation, or -1. */
    private static int neighbour(Town town, double[] z, Set<Integer> set) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (Edge edge : town.edges()) {
            int outside = set.contains(edge.u()) ? edge.v() : edge.u();
            if (set.contains(edge.u()) != set.contains(edge.v()) && outside != town.depot()) {
                set.add(outside);
                double slack = crossings(town, z, set) - 2 * vehicles(town, set);
                set.remove(outside);
                if (slack < least) {
                    least = slack;
                    best = outside;
                }
            }
        }
        return best;
    }

    private static double vehicles(Town town, Set<Integer> set) {
        long demand = 0;
        for (Edge edge : town.edges()) {
            if (set.contains(edge.u()) || set.contains(edge.v())) {
                demand += edge.demand();
            }
        }
        return (double) demand / town.capacity();
    }

    private static double crossings(Town town, double[] z, Set<Integer> set) {
        double sum = 0;
        for (Edge edge : town.edges()) {
            if (set.contains(edge.u()) != set.contains(edge.v())) {
                sum += z[edge.id()] + (edge.required() ? 1 : 0);
            }
        }
        return sum;
    }
}
