package deadhead.walkthrough.frames;

import deadhead.explain.Table;
import deadhead.explain.Table.Row;
import deadhead.explain.Table.Style;
import deadhead.figure.shapes.Box;
import deadhead.figure.shapes.Ink;
import deadhead.figure.shapes.Mark;
import deadhead.figure.shapes.Palette;
import deadhead.figure.shapes.Sketch;
import deadhead.model.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table in a slide. It shows the page of rows that holds the row {@code from}.
 *
 * @param lit the row that stands out, or {@link #NO_ROW}
 * @param notes lines under the rows, such as their sum
 */
public record SlideTable(Table table, List<String> notes, int from, int lit, int mostRows) implements Picture {
    public static final int NO_ROW = -1;
    private static final int PAGE = 9;
    private static final double GAP = 12;

    public SlideTable(List<String> titles, List<Row> rows, String... notes) {
        this(Table.of(titles, rows), List.of(notes), 0, NO_ROW, PAGE);
    }

    public SlideTable lighting(int row) {
        return new SlideTable(table, notes, Math.max(0, row), row, mostRows);
    }

    public SlideTable onOnePage() {
        return new SlideTable(table, notes, from, lit, Math.max(1, table.rows().size()));
    }

    /** Where a row is drawn, in a table of one page with no notes. */
    public double middleOfRow(int row, Box area) {
        return area.top() + (row + 1.5) * pitch(area, table.rows().size());
    }

    public List<SlideTable> pages() {
        return IntStream.iterate(0, row -> row == 0 || row < table.rows().size(), row -> row + pageSize())
                .mapToObj(row -> new SlideTable(
                        table,
                        lit == NO_ROW || lit / pageSize() == row / pageSize() ? notes : List.of(),
                        row,
                        lit,
                        mostRows))
                .toList();
    }

    @Override
    public void draw(Sketch sketch, Box area, List<Point> positions) {
        List<Row> rows = table.rows();
        List<String> titles = table.titles();
        int first = from / pageSize() * pageSize();
        List<Row> shown = rows.subList(first, Math.min(rows.size(), first + pageSize()));
        List<String> under = new ArrayList<>(notes);
        if (shown.size() < rows.size()) {
            under.add(0, "rows %d to %d of %d".formatted(first + 1, first + shown.size(), rows.size()));
        }
        double pitch = pitch(area, shown.size() + under.size());
        Columns columns = Columns.fitting(titles, shown, area, Math.min(Sketch.TEXT, 0.75 * pitch));
        Palette palette = sketch.palette;
        double y = area.top() + pitch / 2;
        columns.write(sketch, titles, y, palette.muted());
        rule(sketch, area, y + pitch / 2, palette.faint());
        for (int i = 0; i < shown.size(); i++) {
            Row row = shown.get(i);
            y += pitch;
            if (first + i == lit) {
                sketch.fill(
                        new Box(area.left(), y - pitch / 2 + 1, area.right(), y + pitch / 2 - 1),
                        palette.branch().over(palette.paper(), 0.18));
            }
            columns.write(sketch, row.texts(), y, row.has(Style.MUTED) ? palette.muted() : palette.text());
            if (row.has(Style.RULE_BELOW)) {
                rule(sketch, area, y + pitch / 2, palette.fractional());
            }
            if (row.selection() != null) {
                sketch.hotspot(
                        row.selection(), List.of(new Point(area.left(), y), new Point(area.right(), y)), pitch / 2);
            }
        }
        if (!under.isEmpty()) {
            rule(sketch, area, y + 0.6 * pitch, palette.faint());
        }
        y += 0.2 * pitch;
        for (String note : under) {
            y += pitch;
            double size = Math.min(columns.size(), (area.width() - 4) / Sketch.width(note, 1));
            sketch.text(new Point(area.left() + 4, y), note, size, palette.text(), Mark.Align.START);
        }
    }

    /** Pages are about equally full, so that none holds a lone row. */
    private int pageSize() {
        int rows = table.rows().size();
        int pages = Math.max(1, (rows + mostRows - 1) / mostRows);
        return Math.max(1, (rows + pages - 1) / pages);
    }

    /** A table on one page spreads out, where it has the room. */
    private double pitch(Box area, int lines) {
        return Math.min(mostRows > PAGE ? 44 : 23, area.height() / (1.2 + lines));
    }

    private static void rule(Sketch sketch, Box area, double y, Ink ink) {
        sketch.line(new Point(area.left(), y), new Point(area.right(), y), ink, 1.5);
    }

    /** The first column holds names, which may be cut short. The others hold numbers, so the type shrinks instead. */
    private record Columns(double left, List<Double> widths, double size) {
        static Columns fitting(List<String> titles, List<Row> rows, Box area, double largest) {
            double[] widths = IntStream.range(0, titles.size())
                    .mapToDouble(column -> Stream.concat(
                                    Stream.of(titles), rows.stream().map(Row::texts))
                            .mapToDouble(cells -> Sketch.width(cells.get(column), largest))
                            .max()
                            .orElseThrow())
                    .toArray();
            double room = area.width() - 8 - GAP * (widths.length - 1);
            double numbers = Arrays.stream(widths).skip(1).sum();
            widths[0] = Math.min(widths[0], Math.max(0.3 * room, room - numbers));
            double scale = Math.min(1, room / (widths[0] + numbers));
            double spare = (room - scale * (widths[0] + numbers)) / widths.length;
            return new Columns(
                    area.left() + 4,
                    Arrays.stream(widths)
                            .mapToObj(width -> scale * width + spare)
                            .toList(),
                    scale * largest);
        }

        void write(Sketch sketch, List<String> cells, double y, Ink ink) {
            sketch.text(
                    new Point(left, y), Sketch.fit(cells.get(0), size, widths.get(0) + 1), size, ink, Mark.Align.START);
            double right = left + widths.get(0);
            for (int column = 1; column < cells.size(); column++) {
                right += GAP + widths.get(column);
                sketch.text(new Point(right, y), cells.get(column), size, ink, Mark.Align.END);
            }
        }
    }
}
