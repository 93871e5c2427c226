package deadhead.figure.formulas;

import deadhead.explain.Formulation;
import deadhead.figure.shapes.Box;
import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Ink;
import deadhead.figure.shapes.Mark;
import deadhead.figure.shapes.Page;
import deadhead.figure.shapes.Palette;
import deadhead.figure.shapes.Sketch;
import deadhead.model.Point;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Typesets the master's rows and duals, and under them the numbers of the thing picked. */
public final class FormulationFigure {
    private static final double ROW = 19;
    private static final double[] COLUMNS = {0.015, 0.2, 0.52, 0.85};

    private FormulationFigure() {}

    public static Figure draw(SearchState state, NodeState node, @Nullable Selection selection, Page page) {
        Sketch sketch = new Sketch(page);
        Palette palette = page.palette();
        Formulation.Filled filled = new Formulation(state, node).fill(selection);
        double margin = COLUMNS[0] * page.width();
        double y = ROW / 2;
        sketch.boldText(new Point(COLUMNS[3] * page.width(), y), "its dual", 12, palette.muted(), Mark.Align.START);
        for (Formulation.Row row : Formulation.Row.values()) {
            if (row == Formulation.Row.PRICE) {
                sketch.line(
                        new Point(margin, y - ROW / 2),
                        new Point(page.width() - margin, y - ROW / 2),
                        palette.faint(),
                        1);
                y += 2;
            }
            if (filled.rows().contains(row)) {
                sketch.fill(
                        new Box(
                                2,
                                y - ROW / 2,
                                row == Formulation.Row.OBJECTIVE ? COLUMNS[3] * page.width() - 8 : page.width() - 2,
                                y + ROW / 2),
                        palette.fractional().over(palette.paper(), 0.12));
            }
            List<Ink> inks = List.of(palette.muted(), palette.text(), palette.muted(), palette.branch());
            for (int column = 0; column < COLUMNS.length; column++) {
                sketch.text(
                        new Point(COLUMNS[column] * page.width(), y),
                        row.cells().get(column),
                        column % 2 == 1 ? 14 : 12,
                        inks.get(column),
                        Mark.Align.START);
            }
            y += ROW;
        }
        double width = page.width() - 2 * margin;
        y = sketch.paragraph(
                new Point(margin, y - ROW / 2),
                width,
                "Route r has the weight λᵣ. It serves edge e aᵣₑ times, and deadheads it bᵣₑ times.",
                12,
                palette.muted());
        sketch.boldText(
                new Point(margin, y + 12),
                Sketch.fit(filled.title(), 14, width),
                Sketch.TEXT,
                palette.text(),
                Mark.Align.START);
        y += 22;
        for (String line : filled.lines()) {
            y = sketch.paragraph(new Point(margin, y), width, line, Sketch.TEXT, palette.fractional());
        }
        return sketch.finish();
    }
}
