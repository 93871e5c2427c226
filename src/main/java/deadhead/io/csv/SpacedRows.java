package deadhead.io.csv;

import deadhead.io.text.InputException;
import deadhead.io.text.TextFile;
import deadhead.io.text.TextLine;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Splits an edge list whose cells are separated by spaces, as NetworkX, SNAP and people write it. */
final class SpacedRows {
    /** A unit in brackets belongs to the title before it. */
    private static final Pattern CELL = Pattern.compile("\"([^\"]*)\"|(\\S+(?: [(\\[]\\w+[)\\]])?)");

    private static final Pattern TRAILING_COMMENT = Pattern.compile("\\s#\\s.*");

    /** NetworkX ends each line with a Python dictionary, as in {@code 1 2 {'weight': 4}}. */
    private static final Pattern DICTIONARY = Pattern.compile("\\s\\{('.*)?}$");

    private static final Pattern ENTRY = Pattern.compile("'([^']+)': (?:'([^']*)'|(?:np\\.\\w+\\()?([^,})]*))");

    private SpacedRows() {}

    /** Also the fence around a table that was copied from Markdown. */
    static boolean isComment(String line) {
        return Stream.of("#", "%", "//", "```").anyMatch(line::startsWith);
    }

    /** Most lines must have equally many cells, and either be short or hold a number, which prose does not. */
    static boolean isTable(List<String> lines) {
        List<List<String>> rows = lines.stream().map(SpacedRows::cells).toList();
        int width = CsvRows.commonest(rows.stream().mapToInt(List::size));
        long fitting = rows.stream()
                .filter(cells -> cells.size() == width
                        && ((width <= 3 && lines.size() > 1) || cells.stream().anyMatch(TextLine::isNumber)))
                .count();
        return width > 1 && 2 * fitting >= lines.size() && fitting >= Math.min(2, lines.size() - 1);
    }

    /** A comment above the first row is kept without its mark if it titles the columns. */
    static List<CsvRow> read(TextFile file) throws InputException {
        List<CsvRow> rows = new ArrayList<>();
        List<Map<String, String>> dictionaries = new ArrayList<>();
        for (TextLine line : file.lines()) {
            boolean comment = isComment(line.text());
            if (!comment || rows.isEmpty()) {
                List<String> cells = cells(comment ? line.text().replaceFirst("^[#%/]+", "") : line.text());
                if (!comment || isTitles(cells)) {
                    CsvRows.add(rows, line, cells);
                    dictionaries.add(dictionary(line.text()));
                }
            }
        }
        return dictionaries.stream().allMatch(Map::isEmpty) ? rows : withKeysAsColumns(rows, dictionaries);
    }

    private static boolean isTitles(List<String> cells) {
        long known = cells.stream().filter(Titles::knows).count();
        return known >= 2 && 3 * known >= 2L * cells.size();
    }

    private static List<String> cells(String line) {
        String bare = DICTIONARY
                .matcher(TRAILING_COMMENT.matcher(line.strip()).replaceFirst(""))
                .replaceFirst("");
        return CELL.matcher(bare)
                .results()
                .map(cell -> cell.group(1) != null ? cell.group(1) : cell.group(2))
                .toList();
    }

    private static Map<String, String> dictionary(String line) {
        Matcher dictionary = DICTIONARY.matcher(line);
        if (!dictionary.find()) {
            return Map.of();
        }
        Map<String, String> entries = new LinkedHashMap<>();
        ENTRY.matcher(dictionary.group())
                .results()
                .forEach(
                        entry -> entries.put(entry.group(1), entry.group(2) != null ? entry.group(2) : entry.group(3)));
        return entries;
    }

    private static List<CsvRow> withKeysAsColumns(List<CsvRow> rows, List<Map<String, String>> dictionaries) {
        List<String> keys = dictionaries.stream()
                .flatMap(entries -> entries.keySet().stream())
                .distinct()
                .limit(CsvTable.MOST_COLUMNS)
                .toList();
        List<CsvRow> table = new ArrayList<>();
        table.add(new CsvRow(
                rows.get(0).line(),
                Stream.concat(Stream.of("source", "target"), keys.stream()).toList()));
        for (int i = 0; i < rows.size(); i++) {
            Map<String, String> entries = dictionaries.get(i);
            table.add(new CsvRow(
                    rows.get(i).line(),
                    Stream.concat(rows.get(i).cells().stream(), keys.stream().map(key -> entries.getOrDefault(key, "")))
                            .toList()));
        }
        return table;
    }
}
