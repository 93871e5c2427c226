import deadhead.api.parts.*;
import java.util.*;

/** A model answer to the exercise q-routes. */
public class QRoutes implements Pricer {
    @Override
    public List<List<Service>> price(Town town, Duals duals) {
        double[][] distance = town.distances(duals.price());
        List<Map<Service, Label>> best = new ArrayList<>();
        for (int load = 0; load <= town.capacity(); load++) {
            best.add(new LinkedHashMap<>());
        }
        best.get(0).put(null, Label.atDepot(town, -duals.fleet()));
        List<List<Service>> answer = List.of();
        double least = -1e-6;
        for (Map<Service, Label> labels : best) {
            for (Label label : labels.values()) {
                double closed = label.reducedCost() + distance[label.vertex()][town.depot()];
                if (label.load() > 0 && closed < least) {
                    least = closed;
                    answer = List.of(label.route());
                }
                for (Service next : town.services()) {
                    long load = label.load() + town.edges().get(next.edge()).demand();
                    if (load <= town.capacity() && !label.memory().contains(next.edge())) {
                        double cost = label.reducedCost()
                                + distance[label.vertex()][next.start()]
                                - duals.reward()[next.edge()];
                        Label known = best.get((int) load).get(next);
                        if (known == null || cost < known.reducedCost()) {
                            best.get((int) load).put(next, label.extend(next, load, cost, Set.of(next.edge())));
                        }
                    }
                }
            }
        }
        return answer;
    }
}
