package deadhead.io.tables;

import deadhead.explain.Notation;
import deadhead.io.csv.Column;
import deadhead.io.csv.Titles;
import deadhead.io.loading.InstanceBuilder;
import deadhead.io.loading.Role;
import deadhead.io.text.Note;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The columns that hold each edge's cost, its demand, and whether it is required. A table may lack any of them. */
record Amounts(Optional<Column> cost, Optional<Column> demand, Optional<Column> required) {
    static Amounts find(Columns columns, InstanceBuilder builder) {
        List<Column> demands = Stream.concat(
                        columns.titled(Titles.DEMAND),
                        columns.titled(Titles.LIKE_DEMAND).filter(Column::holdsMostlyNumbers))
                .distinct()
                .toList();
        List<Column> flags = Stream.concat(
                        columns.titled(Titles.REQUIRED),
                        columns.titled(Titles.LIKE_REQUIRED).filter(Column::holdsFlags))
                .distinct()
                .toList();
        List<Column> costs = titledCosts(columns);
        if (costs.isEmpty() && !columns.isChosen(Role.COST)) {
            costs = untitledCosts(columns);
            if (costs.size() > 1) {
                builder.lacks(
                        "no column called cost (it could be %s)".formatted(Columns.list(costs, " or ")),
                        List.of(Role.COST.option()));
            }
        }
        Amounts amounts = new Amounts(
                settle(columns, Role.COST, "the cost", costs, Column::holdsMostlyNumbers),
                settle(columns, Role.DEMAND, "the demand", demands, Column::holdsMostlyNumbers),
                settle(columns, Role.REQUIRED, "the mark of a required edge", flags, Column::holdsFlags));
        List<Column> otherFlags = columns.free().stream()
                .filter(column -> column.holdsFlags() && isUnknown(column) && isMixed(column))
                .filter(column -> !isIndex(column, columns))
                .toList();
        if (amounts.required.isEmpty() && !columns.isChosen(Role.REQUIRED) && !otherFlags.isEmpty()) {
            columns.doubt(new Note(
                    "The required edges could be marked by " + Columns.list(otherFlags, " or "), "--required-column"));
        }
        return amounts;
    }

    /** The columns of numbers that have no use, and whose titles do not say what they are. */
    static List<Column> unexplained(Columns columns) {
        return unknown(columns).filter(Column::holdsNumbers).toList();
    }

    /** The user's choice, or else the first candidate, with a word on the others. */
    private static Optional<Column> settle(
            Columns columns, Role role, String what, List<Column> candidates, Predicate<Column> able) {
        Optional<Column> column = columns.isChosen(role)
                ? columns.chosen(role)
                : candidates.stream().findFirst();
        column.ifPresent(found -> columns.use(what + " is %s", List.of(found)));
        columns.assign(role, column, columns.all().stream().filter(able), /* optional= */ true);
        List<Column> others =
                candidates.stream().filter(columns.free()::contains).toList();
        if (!columns.isChosen(role) && !others.isEmpty()) {
            columns.doubt(new Note(
                    Notation.capitalised(what) + " could also be " + Columns.list(others, " or "), role.option()));
        }
        return column;
    }

    private static List<Column> titledCosts(Columns columns) {
        List<Column> free = columns.free();
        return Stream.concat(
                        Titles.COST.stream().flatMap(columns::titled),
                        Titles.LIKE_COST.stream()
                                .flatMap(columns::titled)
                                .filter(column -> free.contains(column) && column.holdsMostlyNumbers()))
                .distinct()
                .toList();
    }

    private static List<Column> untitledCosts(Columns columns) {
        List<Column> numbers = unexplained(columns);
        return numbers.isEmpty()
                ? unknown(columns).filter(Column::holdsMostlyNumbers).toList()
                : numbers;
    }

    /** Neither a first column that counts the rows nor a column of yes and no is an amount. */
    private static Stream<Column> unknown(Columns columns) {
        return columns.free().stream()
                .filter(column -> isUnknown(column) && !(column.holdsFlags() && isMixed(column)))
                .filter(column -> !isIndex(column, columns));
    }

    private static boolean isIndex(Column column, Columns columns) {
        return column.equals(columns.all().get(0)) && column.countsRows();
    }

    private static boolean isUnknown(Column column) {
        return !column.isTitled(Titles.DESCRIPTIVE)
                && !Titles.knows(column.title())
                && !column.isTitled(Titles.VEHICLE_CAPACITY);
    }

    private static boolean isMixed(Column column) {
        return IntStream.range(0, column.size()).anyMatch(column::saysYes)
                && !IntStream.range(0, column.size()).allMatch(column::saysYes);
    }
}
