import deadhead.api.parts.*;
import java.util.*;

/** A model answer to the exercise ng-routes. */
public class NgRoutes implements Pricer {
    @Override
    public List<List<Service>> price(Town town, Duals duals) {
        double[][] distance = town.distances(duals.price());
        Queue<Label> queue =
                new PriorityQueue<>(Comparator.comparingLong(Label::load).thenComparingDouble(Label::reducedCost));
        queue.add(Label.atDepot(town, -duals.fleet()));
        Map<Integer, List<Label>> kept = new HashMap<>();
        List<List<Service>> routes = new ArrayList<>();
        while (!queue.isEmpty()) {
            Label label = queue.remove();
            List<Label> rivals = kept.computeIfAbsent(label.vertex(), vertex -> new ArrayList<>());
            if (rivals.stream().anyMatch(rival -> dominates(rival, label))) {
                continue;
            }
            if (label.load() > 0) {
                rivals.add(label);
                if (label.reducedCost() + distance[label.vertex()][town.depot()] < -1e-6) {
                    routes.add(label.route());
                }
            }
            for (Service next : town.services()) {
                long load = label.load() + town.edges().get(next.edge()).demand();
                if (load <= town.capacity() && !label.memory().contains(next.edge())) {
                    Set<Integer> memory = new HashSet<>(label.memory());
                    memory.retainAll(duals.ngSets().get(next.edge()));
                    memory.add(next.edge());
                    double step = distance[label.vertex()][next.start()] - duals.reward()[next.edge()];
                    queue.add(label.extend(next, load, label.reducedCost() + step, memory));
                }
            }
        }
        return routes;
    }

    /** Labels come by rising load, so the rival has no more. */
    private static boolean dominates(Label rival, Label label) {
        return rival.reducedCost() <= label.reducedCost() && label.memory().containsAll(rival.memory());
    }
}
