import deadhead.api.parts.*;
import java.util.*;

/*
 * Exercise split. Ulusoy's Split of a giant tour.
 *
 * A giant tour is a list that serves every required edge once, whatever the capacity. Cut it into
 * routes, each with a load of at most the capacity, so that their total cost is least. The services
 * keep their order and their directions, and any number of routes is allowed.
 *
 * A route pays the cost of each edge that it serves. It also deadheads from the depot, between its
 * services and back, by the paths that are shortest under the costs: town.distances(town.costs()).
 *
 * Let best[j] be the least cost of routes that make the first j services. The last of those routes
 * makes the services from some i up to j, so this is a shortest path over the positions.
 *
 * Example. The depot is 0, the capacity is 5, and all three edges are required.
 *
 *     edge   ends   cost   demand
 *     0      0-1    4      2
 *     1      1-2    3      2
 *     2      0-2    5      3
 *
 * The tour 0>1 1>2 2>0 has the load 7. Filling the first vehicle gives [0>1 1>2] and [2>0], for 12 +
 * 10 = 22. But [0>1] and [1>2 2>0] cost 8 + 12 = 20, the least of all.
 */
public class Split implements Heuristic {
    public List<List<Service>> split(Town town, List<Service> tour) {
        throw new UnsupportedOperationException("not written yet");
    }

    /** Supplied, for real runs: it splits a tour that always goes to the nearest edge, where a high z makes a street look short. */
    @Override
    public List<List<Service>> solve(Town town, double[] z) {
        double[] lengths = town.costs();
        Arrays.setAll(lengths, edge -> lengths[edge] / (1 + z[edge]));
        double[][] distance = town.distances(lengths);
        List<Service> left = new ArrayList<>(town.services());
        List<Service> tour = new ArrayList<>();
        while (!left.isEmpty()) {
            int at = tour.isEmpty() ? town.depot() : tour.get(tour.size() - 1).end();
            Service next = Collections.min(left, Comparator.comparingDouble(service -> distance[at][service.start()]));
            tour.add(next);
            left.removeIf(service -> service.edge() == next.edge());
        }
        return split(town, tour);
    }
}
