package deadhead.trace.relaxation;

import deadhead.model.Instance;
import deadhead.model.Route;

/**
 * How much a route of pricing may serve.
 *
 * @param capacity Q, or the total demand if that is less
 * @param lightBelow an edge of less demand is light, and the capacity alone would hardly stop a route from repeating it
 * @param mostLight how many light services a route may make: as many as there are light edges
 * @param inARow whether only light services in a row count. With fine loads that saves most of the labels
 */
public record LoadLimits(long capacity, long lightBelow, int mostLight, boolean inARow) {
    /** An edge is light when more than this many services of it fit in a vehicle. */
    public static final int MOST_REPEATS = 256;

    private static final int MOST_COARSE_LOADS = 1024;

    public static LoadLimits of(Instance instance) {
        long capacity = capacity(instance);
        long lightBelow = Math.max(1, capacity / MOST_REPEATS);
        long mostLight = instance.requiredEdges().stream()
                .filter(edge -> edge.demand() < lightBelow)
                .count();
        return new LoadLimits(capacity, lightBelow, (int) mostLight, areFine(instance));
    }

    /** Whether demands have so many digits that nearly every walk has a load of its own. */
    public static boolean areFine(Instance instance) {
        return capacity(instance) / instance.demandDivisor() > MOST_COARSE_LOADS;
    }

    public boolean isLight(long demand) {
        return demand < lightBelow;
    }

    /** The count of light services after one more service. */
    public int lightAfter(int count, boolean light) {
        if (light) {
            return count + 1;
        }
        return inARow ? 0 : count;
    }

    public boolean allow(Instance instance, Route route) {
        int count = 0;
        for (int edge : route.services()) {
            count = lightAfter(count, isLight(instance.edge(edge).demand()));
            if (count > mostLight) {
                return false;
            }
        }
        return route.load(instance) <= capacity;
    }

    private static long capacity(Instance instance) {
        return Math.min(instance.capacity(), instance.totalDemand());
    }
}
