package deadhead.lp;

import deadhead.lp.LinearProgram.Optimum;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Does {@link LinearProgram#centre} for a program of these variables, and the activities of these rows. */
record Centring(List<Column> variables, List<Column> activities, Runnable check) {
    /** On the central path, the duals lose one to two times μ for each row. */
    private static final double MU_PER_LOSS_AND_ROW = 0.43;

    /** Rows that leave no room between them would send their duals to infinity. */
    private static final double WIDENING = 1e-3;

    Optional<Optimum> of(Optimum optimum, double mostLoss, List<Terms> hints) {
        List<Column> columns = Stream.of(
                        variables.stream(),
                        activities.stream().map(row -> row.widenedBy(WIDENING)),
                        hints.stream().map(Column::hint))
                .flatMap(part -> part)
                .toList();
        double[] rows = new double[activities.size()];
        IntStream.range(0, variables.size()).forEach(j -> variables.get(j).addTo(rows, optimum.primal()[j]));
        double[] primal = Arrays.copyOf(optimum.primal(), columns.size());
        System.arraycopy(rows, 0, primal, variables.size(), rows.length);
        double mu = MU_PER_LOSS_AND_ROW * mostLoss / rows.length;
        double typicalDual = 3 * (Math.abs(optimum.value()) + mostLoss) / rows.length;
        return new CentralPath(columns, primal, optimum.duals().clone(), mu, typicalDual)
                .duals(check)
                .filter(central -> Double.isFinite(value(central)))
                .map(central -> within(mostLoss, optimum, central));
    }

    /** Duals that lose too much move toward the optimal ones. */
    private Optimum within(double mostLoss, Optimum optimum, double[] central) {
        double loss = optimum.value() - value(central);
        double part = mostLoss / Math.max(loss, mostLoss);
        double[] duals = new double[central.length];
        Arrays.setAll(duals, i -> part * central[i] + (1 - part) * optimum.duals()[i]);
        double[] reducedCosts = variables.stream()
                .mapToDouble(variable -> variable.reducedCost(duals))
                .toArray();
        return new Optimum(optimum.value(), optimum.primal(), reducedCosts, duals);
    }

    /** The dual objective. */
    private double value(double[] duals) {
        return Stream.concat(variables.stream(), activities.stream())
                .mapToDouble(column -> {
                    double reducedCost = column.reducedCost(duals);
                    return reducedCost * (reducedCost < 0 ? column.upper() : column.lower());
                })
                .sum();
    }
}
