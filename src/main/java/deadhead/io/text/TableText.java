package deadhead.io.text;

import deadhead.explain.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** A table as text for a spreadsheet. Numbers are plain, and no name can become a formula. */
public final class TableText {
    private TableText() {}

    public static String tabSeparated(Table table) {
        return write(table, CSVFormat.TDF);
    }

    public static String commaSeparated(Table table) {
        return write(table, CSVFormat.DEFAULT);
    }

    /** A spreadsheet runs a cell that starts like a formula; a leading apostrophe makes it text. */
    public static String inert(String text) {
        return text.matches("(?s)'*\\s*[=+\\-@].*|[\t\r].*") ? "'" + text : text;
    }

    /** Undoes {@link #inert}. */
    public static String restored(String text) {
        return text.startsWith("'") && !inert(text.substring(1)).equals(text.substring(1)) ? text.substring(1) : text;
    }

    private static String write(Table table, CSVFormat format) {
        StringBuilder out = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(out, format)) {
            printer.printRecord(table.headings().stream().map(heading -> inert(heading.exportedTitle())));
            for (Table.Row row : table.rows()) {
                printer.printRecord(row.cells().stream().map(TableText::cell));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    private static String cell(Table.Cell cell) {
        Double value = cell.value();
        return value == null || value.isInfinite()
                ? inert(cell.exportedText())
                : BigDecimal.valueOf(value)
                        .setScale(6, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString();
    }
}
