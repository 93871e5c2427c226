package deadhead.figure.shapes;

import static java.util.Objects.requireNonNull;

import deadhead.model.Point;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A key along the bottom of a figure, which explains only the symbols that the figure uses. */
public final class Legend {
    public static final double ROW = 18;

    private static final double SIZE = 12;
    private static final double SYMBOL = 22;

    private final Map<String, Consumer<Point>> entries = new LinkedHashMap<>();

    /** The symbol is drawn around the point that it is given. */
    public void add(String meaning, Consumer<Point> symbol) {
        entries.putIfAbsent(meaning, symbol);
    }

    public void addLine(Sketch sketch, String meaning, Ink ink, double width) {
        add(meaning, at -> sketch.line(at.plus(-9 + width / 2, 0), at.plus(9 - width / 2, 0), ink, width));
    }

    public void addDashed(Sketch sketch, String meaning, Ink ink) {
        add(meaning, at -> sketch.dashed(List.of(at.plus(-9, 0), at.plus(9, 0)), ink, 2));
    }

    public void draw(Sketch sketch) {
        Map<String, Point> places = new LinkedHashMap<>();
        double x = 6;
        int row = 0;
        for (String meaning : entries.keySet()) {
            double width = SYMBOL + Sketch.width(meaning, SIZE) + 8;
            if (x > 6 && x + width > sketch.page.width()) {
                x = 6;
                row++;
            }
            places.put(meaning, new Point(x, row * ROW));
            x += width;
        }
        double top = sketch.page.height() - (row + 1) * ROW - 3;
        sketch.fill(
                new Box(0, top, sketch.page.width(), sketch.page.height()),
                sketch.palette.paper().faded(0.92));
        entries.forEach((meaning, symbol) -> {
            Point at = requireNonNull(places.get(meaning)).plus(0, top + ROW / 2 + 1);
            symbol.accept(at.plus(SYMBOL / 2 - 1, 0));
            sketch.text(at.plus(SYMBOL + 1, 0), meaning, SIZE, sketch.palette.muted(), Mark.Align.START);
        });
    }
}
