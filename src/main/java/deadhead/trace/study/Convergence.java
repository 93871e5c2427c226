package deadhead.trace.study;

import deadhead.model.EdgeValues;
import java.util.List;

/**
 * Column generation at the root, with no cuts, starting from a round trip for each edge.
 *
 * @param finished false if the time ran out
 */
public record Convergence(Method method, List<Sample> iterations, boolean finished) {
    /** How it prices. */
    public enum Method {
        PLAIN,
        SMOOTHING,
        ONE_COLUMN
    }

    /**
     * One iteration.
     *
     * @param value of the restricted master
     * @param lagrangian the bound of the duals that pricing saw
     * @param proven whether the run itself priced them exactly. If not, that was done for the picture alone
     * @param reward their π
     */
    public record Sample(double value, double lagrangian, boolean proven, EdgeValues reward) {}

    /** How many iterations the last tenth of the master's fall takes. */
    public long tail() {
        double nearly = last().value() + (iterations.get(0).value() - last().value()) / 10;
        return iterations.stream().filter(sample -> sample.value() <= nearly).count() - 1;
    }

    public Sample last() {
        return iterations.get(iterations.size() - 1);
    }
}
