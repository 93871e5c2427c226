package deadhead.io.csv;

import deadhead.io.text.InputException;
import deadhead.io.text.TextLine;
import deadhead.model.Point;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A column of a CSV file, or an attribute of GraphML's edges: a title, and a cell for each row. */
public final class Column {
    private static final int CELLS_SEEN = 1000;
    private static final Pattern YES =
            Pattern.compile("(?iu)1([.,]0+)?|[tyxsj✓✔]|true|yes|s[ií]|sim|oui|ja|wahr|vrai|verdadero|verdadeiro");
    private static final Pattern NO =
            Pattern.compile("(?iu)0([.,]0+)?|[fn]|false|no|n[aã]o|non|nein|falsch|faux|falso");
    private static final Pattern NUMBER = Pattern.compile("[+-]?[.,]?\\d[\\d.,' \u202f’]*([eE][+-]?\\d+)?");
    private static final Pattern FRACTION = Pattern.compile("[+-]?\\d*+[.,]0*+[1-9]\\d*");
    private static final Pattern ZERO_DECIMALS = Pattern.compile("^(\\d+)[.,]0+$");

    private final String title;
    private final String plainTitle;
    private final List<String> cells;
    private final List<TextLine> lines;
    private final Numbers numbers;
    private @Nullable List<String> names;

    public Column(String title, List<String> cells, List<TextLine> lines, Numbers numbers) {
        this.title = title;
        plainTitle = TextLine.plain(title);
        this.cells = cells;
        this.lines = lines;
        this.numbers = numbers;
    }

    public String title() {
        return title;
    }

    public String plainTitle() {
        return plainTitle;
    }

    public String quoted() {
        return title.matches("column \\d+") ? title : TextLine.quoted(title);
    }

    public boolean isTitled(Pattern pattern) {
        return pattern.matcher(plainTitle).matches();
    }

    public int size() {
        return cells.size();
    }

    public String cell(int row) {
        return cells.get(row);
    }

    public TextLine line(int row) {
        return lines.get(row);
    }

    public Stream<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty());
    }

    public boolean isBlank() {
        return filled().findAny().isEmpty();
    }

    /** Whether there is a filled cell, and all such are of this kind. */
    public boolean holds(Predicate<String> kind) {
        return !isBlank() && filled().allMatch(kind);
    }

    public boolean holdsNumbers() {
        return holds(NUMBER.asMatchPredicate());
    }

    /** A slip or a unit in some cells should be reported, and not hide the column. */
    public boolean holdsMostlyNumbers() {
        List<String> first = filled().limit(CELLS_SEEN).toList();
        return 2
                        * first.stream()
                                .filter(cell -> NUMBER.matcher(cell).lookingAt())
                                .count()
                > first.size();
    }

    public boolean holdsFlags() {
        return holds(YES.asMatchPredicate().or(NO.asMatchPredicate()));
    }

    /** Whether every cell could name a vertex. */
    public boolean holdsNames() {
        return cells.stream()
                .noneMatch(cell -> cell.isEmpty()
                        || (!TextLine.isDigits(cell) && FRACTION.matcher(cell).matches()));
    }

    /** Whether the cells count upward by one, as the number of a row does. */
    public boolean countsRows() {
        return size() > 1
                && cells.stream().allMatch(TextLine::isNumber)
                && IntStream.range(1, size()).allMatch(row -> value(row) == value(0) + row);
    }

    /** Spreadsheets and pandas turn the name 7 into 7.0. */
    public List<String> names() {
        if (names == null) {
            names = cells.stream()
                    .map(cell -> TextLine.isDigits(cell)
                            ? cell
                            : ZERO_DECIMALS.matcher(cell).replaceFirst("$1"))
                    .toList();
        }
        return names;
    }

    public List<String> vertices() throws InputException {
        int blank = cells.indexOf("");
        if (blank >= 0) {
            throw line(blank).error(quoted() + " must name a vertex, but is blank");
        }
        return names();
    }

    public BigDecimal amount(int row, String what) throws InputException {
        return line(row).amount(plain(row), what);
    }

    /** The point that has its x in this column. */
    public Point point(int row, Column y) throws InputException {
        return line(row).point(plain(row), y.plain(row));
    }

    public boolean saysYes(int row) {
        return isYes(cell(row));
    }

    public boolean saysNo(int row) {
        return isNo(cell(row));
    }

    public static boolean isYes(String word) {
        return word.equals("1") || YES.matcher(word).matches();
    }

    public static boolean isNo(String word) {
        return NO.matcher(word).matches();
    }

    private double value(int row) {
        return Double.parseDouble(cell(row).replace(',', '.'));
    }

    private String plain(int row) throws InputException {
        return numbers.plain(cell(row), line(row));
    }

    /** Rewrites a cell in the plain form of a number. */
    public interface Numbers {
        String plain(String cell, TextLine line) throws InputException;
    }
}
