package deadhead.solver.heuristics;

import deadhead.model.Instance;
import deadhead.solver.common.Budget;
import deadhead.solver.common.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * One pass of path scanning, and what Split made of its order.
 *
 * @param splits for each service, the cheapest way to cut the order up to it
 */
public record Scan(Ties ties, List<Service> services, List<Split> splits) {
    /** The passes that the construction makes. */
    public static List<Scan> all(Instance instance) {
        Budget budget = Budget.unlimited();
        return new PathScanning(Tasks.of(Problem.of(instance), budget), budget).scans();
    }

    /** The pass that the construction keeps: the first of the cheapest. */
    public static Scan cheapest(List<Scan> scans) {
        return scans.stream().min(Comparator.comparingLong(Scan::deadheading)).orElseThrow();
    }

    public long deadheading() {
        return splits.isEmpty() ? 0 : splits.get(splits.size() - 1).deadheading();
    }

    /** The services of each route, from the last route to the first. */
    public List<List<Service>> routes() {
        List<List<Service>> routes = new ArrayList<>();
        for (int to = services.size(); to > 0; to = splits.get(to - 1).start()) {
            routes.add(services.subList(splits.get(to - 1).start(), to));
        }
        return routes;
    }

    /** Which of several nearest edges is taken: the one that ends far from the depot, or near it. */
    public enum Ties {
        FAR,
        NEAR,
        FAR_WHILE_HALF_EMPTY;

        boolean headOutward(long load, long capacity) {
            return this == FAR || (this == FAR_WHILE_HALF_EMPTY && 2 * load < capacity);
        }
    }

    /**
     * A required edge, by its rank among them.
     *
     * @param fromDepot whether it begins a trip
     * @param way the deadheading to it
     * @param load with this service
     */
    public record Service(int rank, boolean fromDepot, long way, long load) {}

    /** The position at which the last route starts, and the deadheading of all routes. */
    public record Split(int start, long deadheading) {}
}
