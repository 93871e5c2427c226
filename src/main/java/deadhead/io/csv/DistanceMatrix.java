package deadhead.io.csv;

import deadhead.io.text.InputException;
import deadhead.io.text.TextLine;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Recognises a square table with a row and a column for each place, which could otherwise pass for a list of edges. */
public final class DistanceMatrix {
    /** Room for a header, and for a title or a count above it. */
    private static final int MOST_LINES_ABOVE = 3;

    private static final Pattern NOTHING = Pattern.compile("(?i)0([.,]0+)?|[-–—x∞]?|inf|na|nan|9{3,}");

    private DistanceMatrix() {}

    public static void refuse(List<CsvRow> rows) throws InputException {
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        for (int labels = 0; labels <= 1; labels++) {
            int top = rows.size() - (width - labels);
            if (top < 0 || top > MOST_LINES_ABOVE || width - labels < 2) {
                continue;
            }
            List<CsvRow> square = rows.subList(top, rows.size());
            boolean titled = rows.stream()
                    .limit(top)
                    .anyMatch(row -> row.cells().stream().filter(Titles::knows).count() > 1);
            if ((labels == 1 && top > 0 && repeatsLabels(rows.get(top - 1), square))
                    || (!titled && hasEmptyDiagonal(square, labels))) {
                throw rows.get(Math.max(0, top - 1))
                        .line()
                        .error("this is a distance or adjacency matrix, with a row and a column for each place,"
                                + " but Deadhead needs a row for each street: from, to, length");
            }
        }
    }

    /** The cell in the corner may be missing. */
    private static boolean repeatsLabels(CsvRow header, List<CsvRow> square) {
        int corner = header.cells().size() - square.size();
        return corner >= 0
                && square.stream()
                        .flatMap(row -> row.cells().stream().skip(1))
                        .allMatch(NOTHING.asMatchPredicate().or(TextLine::isNumber))
                && (square.size() > 2 || !TextLine.isNumber(header.cell(0)))
                && IntStream.range(0, square.size())
                        .allMatch(i ->
                                header.cell(corner + i).equals(square.get(i).cell(0)));
    }

    /** A short list of edges can have zeros on its diagonal by chance, so a small square must be symmetric too. */
    private static boolean hasEmptyDiagonal(List<CsvRow> square, int labels) {
        int size = square.size();
        return size > 2
                && IntStream.range(0, size)
                        .allMatch(i ->
                                NOTHING.matcher(square.get(i).cell(labels + i)).matches())
                && (size > 3
                        || IntStream.range(0, size)
                                .allMatch(i -> square.get(i)
                                        .cell(labels + (i + 1) % size)
                                        .equals(square.get((i + 1) % size).cell(labels + i))));
    }
}
