package deadhead.lp;

/** A variable of a program in the form A x = 0, lower ≤ x ≤ upper. There each row's activity is a variable too. */
@SuppressWarnings("ArrayRecordComponent") // read in hot loops, never compared
record Column(double cost, double lower, double upper, int[] rows, double[] values) {
    static Column activity(int row, double lower, double upper) {
        return new Column(0, lower, upper, new int[] {row}, new double[] {-1});
    }

    /** A variable of cost 0 that may take any value from 0 up. */
    static Column hint(Terms terms) {
        Column column = new Column(0, 0, LinearProgram.INFINITY, new int[terms.size()], new double[terms.size()]);
        terms.copyTo(column.rows, column.values, 0);
        return column;
    }

    Column widenedBy(double room) {
        return isFixed() ? this : new Column(cost, lower - room, upper + room, rows, values);
    }

    boolean isFixed() {
        return lower == upper;
    }

    double times(double[] duals) {
        double sum = 0;
        for (int i = 0; i < rows.length; i++) {
            sum += values[i] * duals[rows[i]];
        }
        return sum;
    }

    double reducedCost(double[] duals) {
        return cost - times(duals);
    }

    void addTo(double[] activities, double factor) {
        for (int i = 0; i < rows.length; i++) {
            activities[rows[i]] += factor * values[i];
        }
    }

    /** Adds factor · a aᵀ to a symmetric matrix, with each pair of rows on just one side of the diagonal. */
    void addSquareTo(double[][] matrix, double factor) {
        for (int i = 0; i < rows.length; i++) {
            double[] row = matrix[rows[i]];
            double scaled = factor * values[i];
            for (int k = i; k < rows.length; k++) {
                row[rows[k]] += scaled * values[k];
            }
        }
    }
}
