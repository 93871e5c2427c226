package deadhead.io.runs;

import static java.util.stream.Collectors.joining;

import deadhead.io.csv.CsvRow;
import deadhead.io.csv.CsvTable;
import deadhead.io.text.AtomicFiles;
import deadhead.io.text.InputException;
import deadhead.io.text.TableText;
import deadhead.io.text.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** A benchmark's CSV file. It is whole after every instance, so an interrupted benchmark can go on from it. */
public final class BenchFile {
    private static final List<BenchRow.Column> COLUMNS = List.of(BenchRow.Column.values());
    private static final List<String> HEADER = COLUMNS.stream()
            .map(column -> column.name().toLowerCase(Locale.ROOT))
            .toList();

    private final Path file;
    private final List<BenchRow> rows = new ArrayList<>();

    private BenchFile(Path file) {
        this.file = file;
    }

    /** With the rows that the file has, if it exists. Any other table is refused, since it would be overwritten. */
    public static BenchFile open(Path file) throws InputException {
        AtomicFiles.checkWritable(file);
        BenchFile opened = new BenchFile(file);
        if (Files.isRegularFile(file) && file.toFile().length() > 0) {
            CsvTable table = CsvTable.read(TextFile.read(file), 2, HEADER::contains);
            if (!table.columns().equals(HEADER)) {
                throw new InputException(
                        file.toString(),
                        "this is not a table written by bench, and it would be overwritten; name another file");
            }
            for (CsvRow row : table.rows()) {
                Map<BenchRow.Column, String> cells = new EnumMap<>(BenchRow.Column.class);
                COLUMNS.forEach(column -> cells.put(column, row.cell(COLUMNS.indexOf(column))));
                if (!row.cell(COLUMNS.indexOf(BenchRow.Column.SECONDS)).matches("\\d+(\\.\\d+)?")) {
                    throw row.line().error("the seconds are not a number as bench writes them");
                }
                opened.rows.add(new BenchRow(cells));
            }
        }
        return opened;
    }

    public Optional<BenchRow> find(String id) {
        return rows.stream()
                .filter(row -> row.get(BenchRow.Column.ID).equals(id))
                .findFirst();
    }

    public void add(BenchRow row) throws InputException {
        rows.add(row);
        CSVFormat format = CSVFormat.DEFAULT;
        Stream<String> lines = rows.stream()
                .map(each -> format.format(COLUMNS.stream()
                        .map(column -> TableText.inert(each.get(column)))
                        .toArray()));
        AtomicFiles.write(
                file, Stream.concat(Stream.of(String.join(",", HEADER)), lines).collect(joining("\n", "", "\n")));
    }
}
