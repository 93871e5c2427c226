package deadhead.io;

import static java.util.stream.Collectors.joining;

import deadhead.model.Instance;
import deadhead.model.Route;
import deadhead.model.Solution;
import deadhead.model.Step;
import deadhead.model.Units;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Routes in the layout of HGS-CARP: services only, with shortest paths implied between them. */
public final class HgsSolution {
    private HgsSolution() {}

    public static String write(Instance instance, Solution solution, double seconds) {
        Units units = instance.units();
        Map<Integer, Integer> numbers = new HashMap<>();
        instance.requiredEdges().forEach(edge -> numbers.put(edge.id(), numbers.size() + 1));
        String time = String.format(Locale.ROOT, "%.2f", seconds);
        StringBuilder out = new StringBuilder(String.join(
                        "\n",
                        units.cost((double) solution.cost()).toPlainString(),
                        "" + solution.routes().size(),
                        time,
                        time))
                .append('\n');
        String depot = "(D 0," + ends(instance, instance.depot(), instance.depot()) + ")";
        for (int i = 0; i < solution.routes().size(); i++) {
            Route route = solution.routes().get(i);
            String visits = route.steps().stream()
                    .filter(Step::service)
                    .map(step -> "(S " + numbers.get(step.edge()) + "," + ends(instance, step.from(), step.to()) + ")")
                    .collect(joining(" "));
            out.append(String.join(
                            " ",
                            "0 1",
                            "" + (i + 1),
                            units.demand(route.load(instance)).toPlainString(),
                            units.cost((double) route.cost(instance)).toPlainString(),
                            "" + (route.services().length + 2),
                            depot,
                            visits,
                            depot))
                    .append('\n');
        }
        return out.toString();
    }

    private static String ends(Instance instance, int from, int to) {
        return instance.vertexName(from) + "," + instance.vertexName(to);
    }
}
