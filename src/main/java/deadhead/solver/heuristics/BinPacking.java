package deadhead.solver.heuristics;

import deadhead.model.Edge;
import deadhead.model.Fleet;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;

/**
 * Whether the demands fit in a number of vehicles. Any vehicle can reach any edge, so this alone decides whether a
 * capped fleet has a solution. Depth-first search, heaviest edge first, within a fixed amount of work.
 */
public final class BinPacking {
    private static final long WORK = 20_000_000;

    /** The search recurses once for each edge. */
    private static final int MOST_EDGES = 2000;

    private final List<Edge> edges;
    private final long capacity;
    private final long[] loads;
    private final int[] vehicleOf;
    private long work;

    private BinPacking(Problem problem, int vehicles) {
        edges = problem.required().stream()
                .sorted(Comparator.comparingLong(edge -> -edge.demand()))
                .toList();
        capacity = problem.instance().capacity();
        loads = new long[Math.min(vehicles, edges.size())];
        vehicleOf = new int[edges.size()];
    }

    public static Verdict pack(Problem problem, int vehicles) {
        BinPacking packing = new BinPacking(problem, vehicles);
        if (packing.edges.size() > MOST_EDGES) {
            return new Verdict.Unknown();
        }
        // Room past the largest long is never used up.
        long room = Math.min(packing.loads.length, Long.MAX_VALUE / Math.max(1, packing.capacity)) * packing.capacity;
        if (packing.place(0, room - problem.instance().totalDemand())) {
            return new Verdict.Fits(packing.groups(problem.fleet().min()));
        }
        return packing.work > WORK ? new Verdict.Unknown() : new Verdict.Impossible();
    }

    /** The least number of vehicles that can serve the instance, if the search can tell. */
    public static OptionalInt smallestFleet(Problem problem, Budget budget) {
        for (int vehicles = Fleet.FREE.on(problem.instance()).min(); !budget.mustStop(); vehicles++) {
            Verdict verdict = pack(problem, vehicles);
            if (!(verdict instanceof Verdict.Impossible)) {
                return verdict instanceof Verdict.Fits ? OptionalInt.of(vehicles) : OptionalInt.empty();
            }
        }
        return OptionalInt.empty();
    }

    /** {@code spare} is the room that may still be wasted: left in vehicles too full for even the lightest edge. */
    private boolean place(int next, long spare) {
        if (next == edges.size()) {
            return true;
        }
        long demand = edges.get(next).demand();
        long lightest = edges.get(edges.size() - 1).demand();
        for (int vehicle = 0; vehicle < loads.length && spare >= 0 && ++work <= WORK; vehicle++) {
            long room = capacity - loads[vehicle] - demand;
            if (room >= 0 && isFirstWithItsLoad(vehicle)) {
                loads[vehicle] += demand;
                vehicleOf[next] = vehicle;
                if (place(next + 1, room < lightest ? spare - room : spare)) {
                    return true;
                }
                loads[vehicle] -= demand;
            }
        }
        return false;
    }

    private boolean isFirstWithItsLoad(int vehicle) {
        work += vehicle / 8;
        for (int earlier = 0; earlier < vehicle; earlier++) {
            if (loads[earlier] == loads[vehicle]) {
                return false;
            }
        }
        return true;
    }

    private List<List<Integer>> groups(int atLeast) {
        Map<Integer, List<Integer>> byVehicle = new TreeMap<>();
        for (int i = 0; i < edges.size(); i++) {
            byVehicle
                    .computeIfAbsent(vehicleOf[i], vehicle -> new ArrayList<>())
                    .add(edges.get(i).id());
        }
        List<List<Integer>> groups = new ArrayList<>(byVehicle.values());
        while (groups.size() < Math.min(atLeast, edges.size())) {
            List<Integer> largest = Collections.max(groups, Comparator.comparingInt(List::size));
            groups.add(List.of(largest.remove(0)));
        }
        return groups;
    }

    /** What the search could tell. */
    public sealed interface Verdict {
        /** The edges of each vehicle. */
        record Fits(List<List<Integer>> groups) implements Verdict {}

        record Impossible() implements Verdict {}

        record Unknown() implements Verdict {}
    }
}
