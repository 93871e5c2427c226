package deadhead.io.csv;

import deadhead.io.text.TextLine;
import java.util.List;
import java.util.regex.Pattern;

/** The cells of one line of a table. */
public record CsvRow(TextLine line, List<String> cells) {
    private static final Pattern UNIT = Pattern.compile("(?i)[-–]?|k?m|ft|mi|kg|t|l|min|s|h|units?|[(\\[].*[)\\]]");
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum|summe|suma|soma|gesamt):?");

    /** A short row has blanks in its last columns. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    int filled() {
        return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    boolean hasNumber() {
        return cells.stream().anyMatch(TextLine::isNumber);
    }

    boolean isComment() {
        return SpacedRows.isComment(cell(0));
    }

    boolean isUnits() {
        return cells.stream().allMatch(UNIT.asMatchPredicate());
    }

    /** A vertex may be called Total too, but a row of totals has a blank beside that word. */
    boolean isTotals() {
        int label = cells.stream().takeWhile(String::isEmpty).toList().size();
        return TOTAL.matcher(cell(label)).matches() && (label > 0 || cell(1).isEmpty());
    }
}
