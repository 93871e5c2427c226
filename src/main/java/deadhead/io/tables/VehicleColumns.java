package deadhead.io.tables;

import deadhead.io.csv.Column;
import deadhead.io.csv.Titles;
import deadhead.io.loading.InstanceBuilder;
import deadhead.io.loading.Overrides;
import deadhead.io.text.InputException;
import deadhead.io.text.Note;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a depot and a capacity that stand in columns of their own, once or in every row. */
final class VehicleColumns {
    private VehicleColumns() {}

    static void read(Columns columns, boolean hasDemands, Overrides overrides, InstanceBuilder builder)
            throws InputException {
        Optional<Column> depot = constant(columns, Titles.DEPOT);
        Optional<Column> capacity = constant(columns, Titles.VEHICLE_CAPACITY)
                .or(() -> constant(columns, Titles.CAPACITY)
                        .filter(column -> depot.isPresent() || isWrittenOnce(column)));
        if (capacity.isEmpty()
                && hasDemands
                && columns.titled(Titles.TRAFFIC).findAny().isEmpty()) {
            // Beside demands, and with no sign of traffic, one capacity for all is likelier the vehicles' than the
            // roads'.
            capacity = constant(columns, Titles.CAPACITY);
            if (capacity.isPresent() && overrides.capacity() == null) {
                columns.doubt(new Note(
                        "If %s is what the roads carry, give the vehicles' own capacity"
                                .formatted(capacity.get().quoted()),
                        "--capacity"));
            }
        }
        if (capacity.isEmpty()) {
            columns.titled(Titles.CAPACITY)
                    .findFirst()
                    .ifPresent(column -> builder.noCapacity =
                            "no capacity for the vehicles (%s is taken to be the roads')".formatted(column.quoted()));
        } else if (overrides.capacity() == null) {
            builder.capacity = capacity.get().amount(firstFilled(capacity.get()), "capacity");
            columns.use("the vehicles' capacity is %s", List.of(capacity.get()));
        }
        if (depot.isPresent() && overrides.depot() == null) {
            builder.depot = depot.get().cell(firstFilled(depot.get()));
            columns.use("the depot is %s", List.of(depot.get()));
        }
    }

    private static Optional<Column> constant(Columns columns, Pattern title) {
        return columns.titled(title)
                .filter(column -> column.filled().distinct().count() == 1)
                .findFirst();
    }

    /** Every road has a capacity, so a single one at the top of a longer table is the vehicles'. */
    private static boolean isWrittenOnce(Column column) {
        return column.size() > 1 && column.filled().count() == 1 && firstFilled(column) == 0;
    }

    private static int firstFilled(Column column) {
        return IntStream.range(0, column.size())
                .filter(row -> !column.cell(row).isEmpty())
                .findFirst()
                .orElseThrow();
    }
}
