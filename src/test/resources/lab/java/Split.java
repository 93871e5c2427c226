import deadhead.api.parts.*;
import java.util.*;

/** A model answer to the exercise split. */
public class Split implements Heuristic {
    public List<List<Service>> split(Town town, List<Service> tour) {
        double[][] distance = town.distances(town.costs());
        double[] best = new double[tour.size() + 1];
        int[] start = new int[tour.size() + 1];
        Arrays.fill(best, 1, best.length, Double.POSITIVE_INFINITY);
        for (int from = 0; from < tour.size(); from++) {
            long load = 0;
            double cost = best[from];
            int at = town.depot();
            for (int to = from; to < tour.size(); to++) {
                Edge edge = town.edges().get(tour.get(to).edge());
                load += edge.demand();
                cost += distance[at][tour.get(to).start()] + edge.cost();
                at = tour.get(to).end();
                double closed = cost + distance[at][town.depot()];
                if (load <= town.capacity() && closed < best[to + 1]) {
                    best[to + 1] = closed;
                    start[to + 1] = from;
                }
            }
        }
        List<List<Service>> routes = new ArrayList<>();
        for (int end = tour.size(); end > 0; end = start[end]) {
            routes.add(0, tour.subList(start[end], end));
        }
        return routes;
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
