package deadhead.io.loading;

import deadhead.explain.Notation;
import deadhead.io.text.InputException;
import deadhead.io.text.TextFile;
import deadhead.model.Edge;
import deadhead.model.Instance;
import deadhead.model.Units;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a file's decimal numbers into the whole numbers of an instance, and notes any rounding. */
final class Scaling {
    private static final int MOST_COST_DECIMALS = 6;

    private final TextFile file;
    private final Consumer<String> notes;
    private final Set<Units.Amount> rounded = EnumSet.noneOf(Units.Amount.class);

    Scaling(TextFile file, Consumer<String> notes) {
        this.file = file;
        this.notes = notes;
    }

    /** Demands are rounded with the costs if they are only copies of them. */
    List<EdgeRow> toWholeCosts(List<EdgeRow> rows) {
        if (decimals(rows.stream().map(EdgeRow::cost)) == 0) {
            return rows;
        }
        boolean demandsToo = rows.stream().allMatch(EdgeRow::demandIsCost);
        notes.accept((demandsToo ? "Costs and demands" : "Costs") + " were rounded to whole numbers.");
        rounded.add(Units.Amount.COSTS);
        if (demandsToo) {
            rounded.add(Units.Amount.DEMANDS);
        }
        return rows.stream().map(row -> row.rounded(demandsToo)).toList();
    }

    Instance scale(List<EdgeRow> rows, BigDecimal capacity, Assembly assembly) throws InputException {
        checkLimits(rows, capacity);
        int loadDecimals = loadDecimals(rows, capacity);
        IntFunction<Instance> withCostDecimals = costDecimals -> {
            Units units = new Units(costDecimals, loadDecimals, List.copyOf(rounded));
            return assembly.of(
                    IntStream.range(0, rows.size())
                            .mapToObj(id -> edge(id, rows.get(id), capacity, units))
                            .toList(),
                    scaled(capacity, loadDecimals, RoundingMode.FLOOR),
                    units);
        };
        Instance whole = withCostDecimals.apply(0);
        int needed = decimals(rows.stream().map(EdgeRow::cost));
        return needed == 0 ? whole : withCostDecimals.apply(costDecimals(rows, whole, needed));
    }

    private void checkLimits(List<EdgeRow> rows, BigDecimal capacity) throws InputException {
        if (capacity.signum() < 0) {
            throw file.error("the capacity cannot be negative");
        }
        checkLimit(0, "capacity", capacity, Instance.MAX_DEMAND);
        for (EdgeRow row : rows) {
            checkLimit(row.line(), "cost", row.cost(), Instance.MAX_COST);
            checkLimit(row.line(), "demand", row.demandOrZero(), Instance.MAX_DEMAND);
        }
    }

    private void checkLimit(int line, String what, BigDecimal value, long limit) throws InputException {
        if (value.compareTo(BigDecimal.valueOf(limit)) > 0) {
            throw new InputException(
                    file.name(),
                    line,
                    "the %s %s is more than the limit of %d".formatted(what, value.toPlainString(), limit));
        }
    }

    /** All that the file has, unless sums of loads would then overflow. */
    private int loadDecimals(List<EdgeRow> rows, BigDecimal capacity) {
        int needed = decimals(Stream.concat(Stream.of(capacity), rows.stream().map(EdgeRow::demandOrZero)));
        BigDecimal total = rows.stream().map(EdgeRow::demandOrZero).reduce(BigDecimal.ZERO, BigDecimal::add);
        // Rounding up can add a unit to each demand.
        int kept = decimalsWithin(Instance.MAX_LOAD - rows.size(), total.max(capacity), needed);
        if (kept < needed) {
            rounded.add(Units.Amount.DEMANDS);
            notes.accept("Demands were rounded up to %s, and the capacity down, so that no route is overloaded."
                    .formatted(Notation.count(kept, "decimal")));
        }
        return kept;
    }

    /** A closed road may pass the limit once it is scaled, so that the other edges keep their decimals. */
    private int costDecimals(List<EdgeRow> rows, Instance whole, int needed) {
        BigDecimal largest = whole.usableEdges().stream()
                .map(edge -> rows.get(edge.id()).cost())
                .reduce(BigDecimal.ZERO, BigDecimal::max);
        int kept = decimalsWithin(Instance.MAX_COST, largest, Math.min(needed, MOST_COST_DECIMALS));
        if (kept < needed) {
            rounded.add(Units.Amount.COSTS);
            notes.accept("Costs were rounded to %s.".formatted(Notation.count(kept, "decimal")));
        }
        return kept;
    }

    /** As many as keep every value exact. */
    private static int decimals(Stream<BigDecimal> values) {
        return values.mapToInt(value -> value.stripTrailingZeros().scale()).reduce(0, Math::max);
    }

    private static int decimalsWithin(long limit, BigDecimal largest, int wanted) {
        int kept = wanted;
        while (largest.movePointRight(kept).compareTo(BigDecimal.valueOf(limit)) > 0) {
            kept--;
        }
        return kept;
    }

    private static long scaled(BigDecimal value, int decimals, RoundingMode rounding) {
        return value.movePointRight(decimals).setScale(0, rounding).longValueExact();
    }

    /** A demand that fits a vehicle still does when both are rounded. It then fills the vehicle alone. */
    private static Edge edge(int id, EdgeRow row, BigDecimal capacity, Units units) {
        long demand = scaled(row.demandOrZero(), units.demandDecimals(), RoundingMode.CEILING);
        long most = row.demandOrZero().compareTo(capacity) <= 0
                ? Math.max(1, scaled(capacity, units.demandDecimals(), RoundingMode.FLOOR))
                : demand;
        long cost = scaled(row.cost(), units.costDecimals(), RoundingMode.HALF_EVEN);
        return new Edge(id, row.u(), row.v(), cost, Math.min(demand, most), row.demand() != null);
    }

    /** Makes the instance round its scaled numbers. */
    interface Assembly {
        Instance of(List<Edge> edges, long capacity, Units units);
    }
}
