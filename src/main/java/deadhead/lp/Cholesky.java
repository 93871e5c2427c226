package deadhead.lp;

import java.util.Arrays;

/** Solves M v = b for a dense, positive semidefinite M, by factoring it as Uᵀ U. */
final class Cholesky {
    /** A pivot that has shrunk to this part of itself belongs to a row that repeats earlier ones. Its v is 0. */
    private static final double DEPENDENT = 1e-12;

    /** The caller adds each entry of M on either side of the diagonal. {@link #factor} leaves U in the upper triangle. */
    final double[][] matrix;

    private final double[] zeros;

    Cholesky(int size) {
        zeros = new double[size];
        matrix = new double[size][size];
    }

    /** Makes M a multiple of the identity. */
    void reset(double diagonal) {
        for (int i = 0; i < matrix.length; i++) {
            Arrays.fill(matrix[i], 0);
            matrix[i][i] = diagonal;
        }
    }

    void factor() {
        for (int i = 0; i < matrix.length; i++) {
            double[] row = matrix[i];
            for (int j = i + 1; j < row.length; j++) {
                row[j] += matrix[j][i];
            }
            double diagonal = row[i];
            for (int k = 0; k < i; k += 4) {
                subtract(row, i, earlier(k, i), earlier(k + 1, i), earlier(k + 2, i), earlier(k + 3, i));
            }
            double scale = row[i] > DEPENDENT * diagonal ? 1 / Math.sqrt(row[i]) : 0;
            for (int j = i; j < row.length; j++) {
                row[j] *= scale;
            }
        }
    }

    /** Turns b into v. */
    void solve(double[] b) {
        for (int i = 0; i < b.length; i++) {
            double[] row = matrix[i];
            double value = row[i] == 0 ? 0 : b[i] / row[i];
            for (int j = i + 1; j < b.length; j++) {
                b[j] -= value * row[j];
            }
            b[i] = value;
        }
        for (int i = b.length - 1; i >= 0; i--) {
            double[] row = matrix[i];
            double rest = b[i];
            for (int j = i + 1; j < b.length; j++) {
                rest -= row[j] * b[j];
            }
            b[i] = row[i] == 0 ? 0 : rest / row[i];
        }
    }

    private double[] earlier(int row, int before) {
        return row < before ? matrix[row] : zeros;
    }

    /** The inner loop. The JVM turns it into vector instructions, and four rows at a time halve its trips to memory. */
    private static void subtract(double[] row, int from, double[] a, double[] b, double[] c, double[] d) {
        double timesA = a[from];
        double timesB = b[from];
        double timesC = c[from];
        double timesD = d[from];
        for (int j = from; j < row.length; j++) {
            row[j] -= timesA * a[j] + timesB * b[j] + timesC * c[j] + timesD * d[j];
        }
    }
}
