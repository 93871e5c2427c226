package deadhead.lp;

import java.util.Arrays;
import java.util.Collection;

/** The nonzero coefficients of one row or column, built up term by term. */
public final class Terms {
    private int[] indices = new int[16];
    private double[] values = new double[16];
    private int size;

    /** Adds to the coefficient at the index. */
    public Terms add(int index, double value) {
        for (int i = 0; i < size; i++) {
            if (indices[i] == index) {
                values[i] += value;
                return this;
            }
        }
        return append(index, value);
    }

    /** Sets the coefficient at an index that has none yet, without the search that {@link #add} makes. */
    public Terms append(int index, double value) {
        if (value == 0) {
            return this;
        }
        if (size == indices.length) {
            indices = Arrays.copyOf(indices, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        indices[size] = index;
        values[size++] = value;
        return this;
    }

    /** The sum of the variables with these indices. */
    public static Terms sum(Collection<Integer> indices) {
        Terms terms = new Terms();
        indices.forEach(index -> terms.add(index, 1));
        return terms;
    }

    int size() {
        return size;
    }

    void copyTo(int[] allIndices, double[] allValues, int offset) {
        System.arraycopy(indices, 0, allIndices, offset, size);
        System.arraycopy(values, 0, allValues, offset, size);
    }
}
