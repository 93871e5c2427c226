import deadhead.api.parts.*;
import java.util.*;

/** A model answer to the exercise reduced-cost. */
public class ReducedCost {
    public double reducedCost(Town town, Duals duals, List<Service> route) {
        double[][] distance = town.distances(duals.price());
        double sum = -duals.fleet();
        int at = town.depot();
        for (Service service : route) {
            sum += distance[at][service.start()] - duals.reward()[service.edge()];
            at = service.end();
        }
        return sum + distance[at][town.depot()];
    }
}
