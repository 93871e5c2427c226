package deadhead.trace.relaxation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** How many routes have a reduced cost in each of some equal intervals from 0 to the gap. An infinite gap has them all in the first. */
public record Histogram(double gap, List<Integer> counts) {
    public static final int INTERVALS = 6;

    /** Reduced costs that rounding has put just outside go to the nearest interval. */
    public static Histogram of(DoubleStream reducedCosts, double gap) {
        int[] counts = new int[INTERVALS];
        reducedCosts.forEach(cost -> counts[Math.max(0, Math.min(INTERVALS - 1, (int) (INTERVALS * cost / gap)))]++);
        return new Histogram(gap, Arrays.stream(counts).boxed().toList());
    }

    public int routes() {
        return counts.stream().mapToInt(Integer::intValue).sum();
    }
}
