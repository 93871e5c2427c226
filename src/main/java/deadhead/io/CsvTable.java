package deadhead.io;

import deadhead.model.Instance;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The cells of a CSV file under its header, whatever its delimiter, and whatever stands above the header. */
record CsvTable(List<String> columns, List<Row> rows, char delimiter) {
    private static final String DELIMITERS = ";\t,|";
    private static final int LINES_SEEN = 40;

    /** {@code known} recognises a column's title, which tells the header from a title above it. */
    static CsvTable read(TextFile file, int leastColumns, Predicate<String> known) throws InputException {
        char delimiter = delimiter(file, leastColumns);
        List<Row> rows = records(file, delimiter);
        Predicate<Row> wide =
                row -> row.cells.stream().filter(cell -> !cell.isEmpty()).count() >= leastColumns;
        int header = IntStream.range(0, Math.min(rows.size(), LINES_SEEN))
                .filter(i -> wide.test(rows.get(i)))
                .boxed()
                .min(Comparator.comparing(i -> rows.get(i).cells.stream().noneMatch(known)
                        || rows.get(i).cells.stream().anyMatch(TextLine::isNumber)))
                .orElseThrow(() ->
                        file.error("a CSV file needs at least %d columns here, and none of its first lines has them"
                                .formatted(leastColumns)));
        Row first = rows.get(header);
        boolean titled = first.cells.stream().skip(leastColumns - 1L).noneMatch(TextLine::isNumber);
        List<String> columns = IntStream.range(0, first.cells.size())
                .mapToObj(i -> titled ? first.cells.get(i) : "column " + (i + 1))
                .toList();
        List<Row> body = rows.stream()
                .skip(titled ? header + 1L : header)
                .filter(row -> !row.cells.equals(columns) && !(row.cells.get(0).startsWith("#") && !wide.test(row)))
                .toList();
        for (Row row : body) {
            if (row.cells.stream().skip(columns.size()).anyMatch(cell -> !cell.isEmpty())) {
                throw row.line.error(
                        "this row has %d cells under %d columns; a name or number with a \"%s\" in it needs quotes"
                                .formatted(row.cells.size(), columns.size(), delimiter));
            }
        }
        return new CsvTable(columns, body, delimiter);
    }

    /** The first that splits the most lines into equally many cells. A comma comes after a semicolon, as it may be decimal. */
    private static char delimiter(TextFile file, int leastColumns) {
        List<String> lines = file.text()
                .lines()
                .filter(line -> !line.isBlank())
                .limit(LINES_SEEN)
                .map(line -> line.replaceAll("\"[^\"]*\"", ""))
                .toList();
        char best = ',';
        long mostLines = 0;
        for (int i = 0; i < DELIMITERS.length(); i++) {
            char delimiter = DELIMITERS.charAt(i);
            Map<Long, Long> linesByCount = lines.stream()
                    .map(line -> line.chars().filter(c -> c == delimiter).count())
                    .filter(count -> count >= leastColumns - 1)
                    .collect(Collectors.groupingBy(count -> count, Collectors.counting()));
            long agreeing = linesByCount.values().stream()
                    .max(Comparator.naturalOrder())
                    .orElse(0L);
            if (agreeing > mostLines) {
                mostLines = agreeing;
                best = delimiter;
            }
        }
        return best;
    }

    private static List<Row> records(TextFile file, char delimiter) throws InputException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<Row> rows = new ArrayList<>();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(file.text(), format)) {
            for (CSVRecord record : parser) {
                List<String> cells = record.stream()
                        .map(cell -> SheetText.restored(cell.strip()))
                        .toList();
                if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                    rows.add(new Row(new TextLine(file.name(), line, ""), cells));
                }
                if (rows.size() > Instance.MAX_EDGES + LINES_SEEN) {
                    throw file.error("there are more than the limit of " + Instance.MAX_EDGES + " edges");
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    file.name(), line, "a quotation mark in this row is not closed where its cell ends");
        }
        return rows;
    }

    record Row(TextLine line, List<String> cells) {
        /** A short row has blanks in its last columns. */
        String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }
    }
}
