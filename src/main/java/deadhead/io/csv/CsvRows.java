package deadhead.io.csv;

import deadhead.io.text.InputException;
import deadhead.io.text.TableText;
import deadhead.io.text.TextFile;
import deadhead.io.text.TextLine;
import deadhead.model.Instance;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The lines of a file that are not blank, split into cells at whatever delimiter it uses. */
public record CsvRows(List<CsvRow> rows, char delimiter) {
    static final int LINES_SEEN = 40;
    static final char SPACE = ' ';

    /** A comma comes after a semicolon, as it may be decimal. */
    private static final List<Character> DELIMITERS = List.of(';', '\t', ',', '|');

    /** Quoted text and NetworkX's dictionaries may hold any delimiter. */
    private static final Pattern ENCLOSED = Pattern.compile("\"[^\"]*\"|\\{'.*");

    private static final Pattern SPACES_AND_DECIMAL_COMMAS = Pattern.compile("[^\\s,]+ +[^\\s,]+( +\\d+(,\\d+)?){1,9}");

    public static CsvRows read(TextFile file) throws InputException {
        char delimiter = delimiter(file);
        return new CsvRows(delimiter == SPACE ? SpacedRows.read(file) : records(file, delimiter), delimiter);
    }

    /** Whether the first lines are enough like a table to be read as one. */
    public static boolean isTable(TextFile file) {
        return delimiter(file) != SPACE || SpacedRows.isTable(sample(file));
    }

    /** The commonest of some counts, and of equally common ones the largest. */
    static int commonest(IntStream counts) {
        return counts.boxed().collect(Collectors.groupingBy(count -> count, Collectors.counting())).entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    static void add(List<CsvRow> rows, TextLine line, List<String> cells) throws InputException {
        if (rows.size() == Instance.MAX_EDGES + LINES_SEEN) {
            throw new InputException(line.file(), "there are more than the limit of " + Instance.MAX_EDGES + " edges");
        }
        rows.add(new CsvRow(new TextLine(line.file(), line.number(), ""), cells));
    }

    /**
     * The first that splits the most lines into equally many cells. Three cells count double, since a title or a decimal
     * comma also splits a line in two. If none splits a fair share of the lines, spaces separate the cells.
     */
    private static char delimiter(TextFile file) {
        List<String> lines = sample(file).stream()
                .map(line -> ENCLOSED.matcher(line).replaceAll(""))
                .toList();
        // A column of LINESTRINGs can be a whole table, with no delimiter in it.
        char best = file.text().contains("\n\"LINESTRING") ? ',' : SPACE;
        long bestScore = lines.size() / 2;
        for (char delimiter : DELIMITERS) {
            int[] counts = lines.stream()
                    .filter(line -> !SPACES_AND_DECIMAL_COMMAS.matcher(line).matches())
                    .mapToInt(line ->
                            (int) line.chars().filter(c -> c == delimiter).count())
                    .filter(count -> count > 0)
                    .toArray();
            int usual = commonest(IntStream.of(counts));
            long agreeing = IntStream.of(counts).filter(count -> count == usual).count();
            long score = usual > 1 ? agreeing + counts.length : agreeing;
            if (score > bestScore) {
                bestScore = score;
                best = delimiter;
            }
        }
        return best;
    }

    private static List<String> sample(TextFile file) {
        return file.text()
                .lines()
                .filter(line -> !line.isBlank() && !SpacedRows.isComment(line.strip()))
                .limit(LINES_SEEN)
                .toList();
    }

    private static List<CsvRow> records(TextFile file, char delimiter) throws InputException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<CsvRow> rows = new ArrayList<>();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(file.text(), format)) {
            for (CSVRecord record : parser) {
                String[] cells = record.values();
                Arrays.setAll(cells, cell -> TableText.restored(cells[cell].strip()));
                if (Collections.frequency(Arrays.asList(cells), "") < cells.length) {
                    add(rows, new TextLine(file.name(), line, ""), List.of(cells));
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    file.name(), line, "a quotation mark in this row is not closed where its cell ends");
        }
        return rows;
    }
}
