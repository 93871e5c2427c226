package deadhead.figure.formulas;

import deadhead.explain.Pseudocode;
import deadhead.figure.shapes.Box;
import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Mark;
import deadhead.figure.shapes.Page;
import deadhead.figure.shapes.Palette;
import deadhead.figure.shapes.Sketch;
import deadhead.model.Point;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The three loops side by side. The current line is lit, and the lines that called it are marked. */
public final class PseudocodeFigure {
    private static final int ROWS = 11;
    private static final double SIZE = 12.5;

    private PseudocodeFigure() {}

    /** The note goes into the spare last row. */
    public static Figure draw(List<Pseudocode> current, String note, Page page) {
        Sketch sketch = new Sketch(page);
        Palette palette = page.palette();
        for (Pseudocode line : Pseudocode.values()) {
            Box box = place(line, page);
            double y = box.centre().y();
            if (row(line) == firstRow(line.loop())) {
                sketch.boldText(
                        new Point(box.left() + 6, y - box.height()),
                        line.loop().title(),
                        SIZE,
                        palette.muted(),
                        Mark.Align.START);
            }
            boolean lit = !current.isEmpty() && line == current.get(current.size() - 1);
            if (current.contains(line)) {
                sketch.fill(box, lit ? palette.branch() : palette.branch().over(palette.paper(), 0.15));
            }
            sketch.text(
                    new Point(box.left() + 6 + 16 * line.indent(), y),
                    line.text(),
                    SIZE,
                    lit ? palette.paper() : palette.text(),
                    Mark.Align.START);
            sketch.text(
                    new Point(box.right() - 4, y),
                    line.equation(),
                    SIZE,
                    lit ? palette.paper() : palette.muted(),
                    Mark.Align.END);
        }
        Box last = place(Pseudocode.RESULT, page);
        sketch.text(new Point(page.width() - 10, last.centre().y()), note, SIZE, palette.branch(), Mark.Align.END);
        return sketch.finish();
    }

    public static Optional<Pseudocode> lineAt(Point at, Page page) {
        return Arrays.stream(Pseudocode.values())
                .filter(line -> place(line, page).contains(Box.around(at, 0, 0)))
                .findFirst();
    }

    /** The search has the left half, and the two inner loops share the right one. */
    public static Box place(Pseudocode line, Page page) {
        double height = Math.max(SIZE + 1, Math.min(22, (page.height() - 4) / ROWS));
        double left = line.loop() == Pseudocode.Loop.SEARCH ? 4 : page.width() / 2 + 2;
        return new Box(left, 1 + row(line) * height, left + page.width() / 2 - 8, 1 + (row(line) + 1) * height);
    }

    private static int row(Pseudocode line) {
        return firstRow(line.loop()) + lines(line.loop()).indexOf(line);
    }

    private static int firstRow(Pseudocode.Loop loop) {
        return loop == Pseudocode.Loop.COLUMNS ? 2 + lines(Pseudocode.Loop.NODE).size() : 1;
    }

    private static List<Pseudocode> lines(Pseudocode.Loop loop) {
        return Arrays.stream(Pseudocode.values())
                .filter(line -> line.loop() == loop)
                .toList();
    }
}
