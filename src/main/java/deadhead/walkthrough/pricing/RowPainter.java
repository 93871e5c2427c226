package deadhead.walkthrough.pricing;

import deadhead.figure.shapes.Box;
import deadhead.figure.shapes.Ink;
import deadhead.figure.shapes.Mark;
import deadhead.figure.shapes.Sketch;
import deadhead.model.Point;
import java.util.List;

/** Writes rows down a sketch. Its columns have fixed widths, so that they stay in place from frame to frame. */
final class RowPainter {
    static final double ROW = 19;
    static final double MARGIN = 12;

    private final Sketch sketch;
    private final List<Column> columns;
    private final double left;
    private double y;

    /** Writes the headings. */
    RowPainter(Sketch sketch, Point corner, Column... columns) {
        this.sketch = sketch;
        this.columns = List.of(columns);
        left = corner.x();
        y = corner.y();
        row(
                sketch.palette.muted(),
                /* bold= */ false,
                this.columns.stream().map(Column::heading).toArray(String[]::new));
        sketch.line(new Point(left, y - 1), new Point(right(), y - 1), sketch.palette.faint(), 1);
    }

    /** Returns the box of the row. */
    Box row(Ink ink, boolean bold, String... cells) {
        double x = left;
        for (int i = 0; i < cells.length; i++) {
            Column column = columns.get(i);
            // A number cut short would be another number, so a long one is written smaller.
            double size = column.numeric
                    ? Math.min(Sketch.TEXT, 1.1 * column.width / Math.max(1, Sketch.width(cells[i], 1)))
                    : Sketch.TEXT;
            sketch.text(
                    new Point(column.numeric ? x + column.width : x + (i == 0 ? 0 : MARGIN), y + ROW / 2),
                    column.numeric ? cells[i] : Sketch.fit(cells[i], bold ? 1.1 * size : size, column.width),
                    size,
                    ink,
                    column.numeric ? Mark.Align.END : Mark.Align.START,
                    bold);
            x += column.width;
        }
        y += ROW;
        return new Box(left, y - ROW, right(), y);
    }

    /** The y under the last row. */
    double bottom() {
        return y;
    }

    private double right() {
        return left + columns.stream().mapToDouble(Column::width).sum();
    }

    record Column(String heading, double width, boolean numeric) {
        static Column words(String heading, double width) {
            return new Column(heading, width, false);
        }

        static Column numbers(String heading, double width) {
            return new Column(heading, width, true);
        }
    }
}
