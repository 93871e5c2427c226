package deadhead.solver.pricing;

import deadhead.solver.common.Budget;
import deadhead.solver.common.Precision;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes routes of half-routes. A route is a walk that has just passed half the capacity, and then a lighter walk driven
 * backward. So labelling can stop halfway, where the labels are far fewer, and one direction serves for both.
 */
final class Joining {
    private final Budget budget;
    private final double threshold;
    private final Services services;
    private final Transitions transitions;
    private final LabelMemory memories;

    /** The walks that are light enough to be second halves by now, and the least cost of each front. */
    private final ParetoFront[] halves;

    private final double[] cheapest;

    /** For variety, the best route for each service at which the first half can end. */
    private final @Nullable Meeting[] best;

    Joining(
            Budget budget,
            double threshold,
            Services services,
            Transitions transitions,
            LabelMemory memories,
            int beam) {
        this.budget = budget;
        this.threshold = threshold;
        this.services = services;
        this.transitions = transitions;
        this.memories = memories;
        halves = new ParetoFront[services.count];
        Arrays.setAll(halves, service -> new ParetoFront(memories, beam));
        cheapest = new double[services.count];
        Arrays.fill(cheapest, Double.POSITIVE_INFINITY);
        best = new Meeting[services.count];
    }

    static long halfway(Services services) {
        return services.capacity / 2;
    }

    /** Routes of a reduced cost under the threshold, best first. After exact labelling, the best of all is among them. */
    List<Walk> run(List<Label> byLoad) {
        int admitted = 1;
        int end = byLoad.size();
        while (end > 1) {
            budget.check();
            long load = byLoad.get(end - 1).load;
            int light = byLoad.get(end - 1).light;
            int start = end - 1;
            while (start > 1 && byLoad.get(start - 1).load == load && byLoad.get(start - 1).light == light) {
                start--;
            }
            boolean pastHalfway = load > halfway(services);
            while (pastHalfway && byLoad.get(admitted).load <= services.capacity - load) {
                admit(byLoad.get(admitted++));
            }
            for (Label first : byLoad.subList(start, end)) {
                offer(first, null, first.cost + transitions.home(first.service) - transitions.fleet);
                if (pastHalfway) {
                    join(first);
                }
            }
            end = start;
        }
        return Arrays.stream(best)
                .filter(Objects::nonNull)
                .sorted(Comparator.comparingDouble(Meeting::reducedCost))
                .map(Meeting::walk)
                .toList();
    }

    private void admit(Label label) {
        if (label.cost < halves[label.service].ceiling()) {
            halves[label.service].add(label);
            cheapest[label.service] = halves[label.service].cost(0);
        }
    }

    private void join(Label first) {
        double[] between = transitions.into[first.service ^ 1];
        double base = first.cost - transitions.fleet;
        double limit = toBeat(first);
        for (int service = 0; service < cheapest.length; service++) {
            double reached = base + between[service];
            if (reached + cheapest[service] < limit) {
                ParetoFront front = halves[service];
                for (int i = 0; i < front.size() && reached + front.cost(i) < limit; i++) {
                    Label second = front.label(i);
                    if (first.light + second.light <= services.limits.mostLight()) {
                        offer(first, second, reached + second.cost + memories.meet(first.memory, second.memory));
                        limit = toBeat(first);
                    }
                }
            }
        }
    }

    private void offer(Label first, @Nullable Label second, double reducedCost) {
        if (reducedCost < toBeat(first)) {
            best[first.service] = new Meeting(first, second, reducedCost);
        }
    }

    private double toBeat(Label first) {
        Meeting known = best[first.service];
        return known == null ? threshold : known.reducedCost - Precision.LABEL_TIE;
    }

    /** Two halves of a route. Without a second, the first goes straight home. */
    private record Meeting(Label first, @Nullable Label second, double reducedCost) {
        Walk walk() {
            List<Integer> services = first.backward();
            Collections.reverse(services);
            if (second != null) {
                second.backward().forEach(service -> services.add(service ^ 1));
            }
            return new Walk(services, reducedCost);
        }
    }
}
