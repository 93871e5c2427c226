package deadhead.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable vector with one number for each edge. */
public final class EdgeValues {
    /** Closer than this to an integer counts as integer. */
    public static final double TOLERANCE = 1e-5;

    private final double[] values;

    private EdgeValues(double[] values) {
        this.values = values;
    }

    public static EdgeValues of(double... values) {
        return new EdgeValues(values.clone());
    }

    public static EdgeValues of(int size, IntToDoubleFunction value) {
        double[] values = new double[size];
        Arrays.setAll(values, value);
        return new EdgeValues(values);
    }

    public static boolean isFractional(double value) {
        return Math.abs(value - Math.rint(value)) > TOLERANCE;
    }

    public double get(int edge) {
        return values[edge];
    }

    public int size() {
        return values.length;
    }

    public double sum(List<Integer> edges) {
        double sum = 0;
        for (int edge : edges) {
            sum += values[edge];
        }
        return sum;
    }

    /** The edges whose value is not an integer. */
    public List<Integer> fractional() {
        return IntStream.range(0, size())
                .filter(edge -> isFractional(values[edge]))
                .boxed()
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EdgeValues that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
