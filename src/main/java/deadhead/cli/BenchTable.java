package deadhead.cli;

import static java.util.stream.Collectors.joining;

import deadhead.io.runs.BenchRow;
import deadhead.io.runs.BenchRow.Column;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Lays a benchmark out like the chapter's table VI.1. */
final class BenchTable {
    private static final List<Field> FIELDS = List.of(
            new Field("Instance", -12, Column.INSTANCE),
            new Field("Status", -10, Column.STATUS),
            new Field("Root", 10, Column.ROOT_BOUND),
            new Field("Bound", 8, Column.LOWER_BOUND),
            new Field("Cost", 8, Column.COST),
            new Field("Gap%", 5, Column.GAP_PERCENT),
            new Field("Columns", 7, Column.COLUMNS),
            new Field("Cuts", 6, Column.CUTS),
            new Field("Nodes", 5, Column.NODES),
            new Field("Seconds", 7, Column.SECONDS),
            new Field("LP", 6, Column.LP_SECONDS),
            new Field("Price", 6, Column.PRICING_SECONDS),
            new Field("Separ", 6, Column.SEPARATION_SECONDS),
            new Field("Heur", 6, Column.HEURISTICS_SECONDS),
            new Field("Known", 8, Column.PUBLISHED_UPPER),
            new Field("Chapter", 7, Column.CHAPTER_BOUND),
            new Field("Seconds", 9, Column.CHAPTER_SECONDS));

    private BenchTable() {}

    static String header() {
        return line(Field::title);
    }

    static String line(BenchRow row) {
        return line(field -> row.get(field.column).isEmpty() ? "-" : row.get(field.column));
    }

    static String summary(List<BenchRow> rows) {
        long optimal = rows.stream()
                .filter(row -> row.get(Column.STATUS).equals("optimal"))
                .count();
        double logs = rows.stream()
                .mapToDouble(row -> Math.log(Double.parseDouble(row.get(Column.SECONDS))))
                .average()
                .orElse(0);
        return String.format(
                Locale.ROOT,
                "%d of %d proven optimal. Geometric mean of all times: %.2f s.",
                optimal,
                rows.size(),
                Math.exp(logs));
    }

    private static String line(Function<Field, String> text) {
        return FIELDS.stream()
                .map(field -> ("%" + field.width + "s").formatted(text.apply(field)))
                .collect(joining(" "));
    }

    /** A negative width aligns to the left. */
    private record Field(String title, int width, Column column) {}
}
