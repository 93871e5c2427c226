package deadhead.layout;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Classical multidimensional scaling: the two main axes of the doubly centred squared distances, by power iteration. */
final class ClassicalScaling {
    private static final int ITERATIONS = 40;

    private ClassicalScaling() {}

    /** The x and the y of each vertex, given one row of distances for each pivot. The longer axis is x. */
    static double[][] of(double[][] distances) {
        int count = distances[0].length;
        double[][] centred = centre(distances);
        SplittableRandom random = new SplittableRandom(1);
        double[][] axes = new double[2][];
        double[] spread = new double[2];
        for (int axis = 0; axis < 2; axis++) {
            double[] vector = random.doubles(count, -1, 1).toArray();
            for (int iteration = 0; iteration < ITERATIONS; iteration++) {
                double[] next = new double[count];
                for (double[] row : centred) {
                    addTo(next, row, dot(row, vector));
                }
                if (axis == 1) {
                    addTo(next, axes[0], -dot(next, axes[0]));
                }
                double norm = Math.max(1e-300, Math.sqrt(dot(next, next)));
                spread[axis] = Math.pow(norm, 0.25);
                vector = Arrays.stream(next).map(value -> value / norm).toArray();
            }
            axes[axis] = vector;
        }
        double width = Arrays.stream(axes[0]).max().orElse(0)
                - Arrays.stream(axes[0]).min().orElse(0);
        double longest = Arrays.stream(distances[0]).max().orElse(0);
        for (int axis = 0; axis < 2; axis++) {
            double factor = width > 0 ? longest / width * spread[axis] / spread[0] : 0;
            // The jitter parts vertices that the symmetry of the graph put on one spot.
            axes[axis] = Arrays.stream(axes[axis])
                    .map(value -> value * factor + 1e-3 * longest * random.nextDouble())
                    .toArray();
        }
        return axes;
    }

    private static double[][] centre(double[][] distances) {
        double[][] squares = Arrays.stream(distances)
                .map(row ->
                        Arrays.stream(row).map(distance -> distance * distance).toArray())
                .toArray(double[][]::new);
        double[] columnMeans = new double[squares[0].length];
        for (double[] row : squares) {
            double mean = Arrays.stream(row).average().orElse(0);
            Arrays.setAll(row, i -> row[i] - mean);
            addTo(columnMeans, row, 1.0 / squares.length);
        }
        for (double[] row : squares) {
            addTo(row, columnMeans, -1);
        }
        return squares;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private static void addTo(double[] sum, double[] vector, double factor) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * vector[i];
        }
    }
}
