package deadhead.solver.pricing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Lowers the reduced cost of a route by small changes, for as long as one helps. It is far quicker than
 * a labelling when routes are long. It takes no notice of ng-sets and subset-row cuts, so its result must be checked.
 */
final class LocalSearch {
    private final Services services;
    private final Transitions transitions;
    private final double leastGain;

    /** The route, from the depot to the depot, and what would be gained by giving up each of its services. */
    private int[] order = {};

    private double[] gainOfDropping = {};
    private final boolean[] served;
    private long room;

    LocalSearch(Services services, Transitions transitions, double leastGain) {
        this.services = services;
        this.leastGain = leastGain;
        this.transitions = transitions;

        served = new boolean[services.count / 2];
    }

    List<Integer> improve(List<Integer> start) {
        order = new int[start.size() + 2];
        Arrays.setAll(order, at -> at == 0 || at > start.size() ? services.depot : start.get(at - 1));
        recount();

        // A transition of the route may have been dropped since it was found.
        boolean improved =
                IntStream.range(1, order.length).allMatch(at -> Double.isFinite(transition(order[at - 1], order[at])));
        while (improved) {
            improved = false;
            for (int at = 1; at < order.length; at++) {
                if (add(at) || (at < order.length - 1 && (drop(at) || replace(at) || reverse(at)))) {
                    recount();
                    improved = true;
                }
            }
        }
        return Arrays.stream(order, 1, order.length - 1).boxed().toList();
    }

    /** Serves another edge before that place, and gives up one elsewhere if that is needed to make room. */
    private boolean add(int at) {
        double[] there = transitions.outOf(order[at - 1]);
        double[] back = transitions.into(order[at]);
        double now = back[order[at - 1]];
        for (int service = 0; service < services.count; service++) {
            double gain = now - via(service, there, back);
            if (gain > leastGain && !served[service / 2]) {
                if (services.demand(service) <= room) {
                    insert(service, at);
                    return true;
                }
                int given = cheapestToGiveUp(services.demand(service) - room, at, gain);
                if (given > 0) {
                    remove(given);
                    insert(service, given < at ? at - 1 : at);
                    return true;
                }
            }
        }
        return false;
    }

    /** The place of a service of at least that demand, not next to the gap, that costs less than the gain. 0 if there is none. */
    private int cheapestToGiveUp(long demand, int gap, double gain) {
        int best = 0;
        double most = leastGain - gain;
        for (int at = 1; at < order.length - 1; at++) {
            if (gainOfDropping[at] > most && services.demand(order[at]) >= demand && at != gap && at != gap - 1) {
                best = at;
                most = gainOfDropping[at];
            }
        }
        return best;
    }

    private boolean drop(int at) {
        boolean pays = gainOfDropping[at] > leastGain;
        if (pays) {
            remove(at);
        }
        return pays;
    }

    private boolean replace(int at) {
        double[] there = transitions.outOf(order[at - 1]);
        double[] back = transitions.into(order[at + 1]);
        double now = via(order[at], there, back);
        long most = room + services.demand(order[at]);
        for (int service = 0; service < services.count; service++) {
            if (now - via(service, there, back) > leastGain
                    && !served[service / 2]
                    && services.demand(service) <= most) {
                order[at] = service;
                return true;
            }
        }
        return false;
    }

    /** Drives a part of the route that starts at that place the other way. */
    private boolean reverse(int from) {
        for (int to = from; to < order.length - 1; to++) {
            double now = transition(order[from - 1], order[from]) + transition(order[to], order[to + 1]);
            if (now - (transition(order[from - 1], order[to] ^ 1) + transition(order[from] ^ 1, order[to + 1]))
                    > leastGain) {
                int[] before = order.clone();
                for (int at = from; at <= to; at++) {
                    order[at] = before[from + to - at] ^ 1;
                }
                return true;
            }
        }
        return false;
    }

    private double transition(int last, int next) {
        return transitions.into(next)[last];
    }

    /** What it costs to get to the service, make it, and go on. */
    private double via(int service, double[] there, double[] back) {
        return there[service ^ 1] - transitions.reward[service] + back[service];
    }

    private void recount() {
        Arrays.fill(served, false);
        room = services.capacity;
        gainOfDropping = new double[order.length];
        for (int at = 1; at < order.length - 1; at++) {
            served[order[at] / 2] = true;
            room -= services.demand(order[at]);
            double[] back = transitions.into(order[at + 1]);
            gainOfDropping[at] = via(order[at], transitions.outOf(order[at - 1]), back) - back[order[at - 1]];
        }
    }

    private void insert(int service, int at) {
        order = Arrays.copyOf(order, order.length + 1);
        System.arraycopy(order, at, order, at + 1, order.length - 1 - at);
        order[at] = service;
    }

    private void remove(int at) {

        System.arraycopy(order, at + 1, order, at, order.length - 1 - at);
        order = Arrays.copyOf(order, order.length - 1);
    }
}
