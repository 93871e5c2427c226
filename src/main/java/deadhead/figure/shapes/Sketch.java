package deadhead.figure.shapes;

import deadhead.model.Point;
import deadhead.trace.state.Selection;
import java.util.ArrayList;
import java.util.List;

/** A figure being drawn. It also keeps labels from piling up: one that finds no free place is left out. */
public final class Sketch {
    public static final double TEXT = 13;

    private static final int MOST_CLAIMS = 1500;

    public final Page page;
    public final Palette palette;
    private final List<Mark> marks = new ArrayList<>();
    private final List<Figure.Hotspot> hotspots = new ArrayList<>();
    private final List<Box> taken = new ArrayList<>();

    /** The room that later labels must leave around a label. */
    public double air;

    public Sketch(Page page) {
        this.page = page;
        palette = page.palette();
    }

    /** A generous estimate, since the painter's font is not known here. */
    public static double width(String text, double size) {
        return size
                * text.codePoints()
                        .mapToDouble(c -> " .,:;()|iljtfrI'·".indexOf(c) >= 0
                                ? 0.37
                                : "≤≥=<>+−→%mwMW…∞".indexOf(c) >= 0 || c > 0x2e80 ? 0.9 : 0.64)
                        .sum();
    }

    /** The text, cut short if it is wider. */
    public static String fit(String text, double size, double width) {
        int length = text.length();
        while (length > 1 && width(text.substring(0, length), size) > width) {
            length = Math.min(length - 1, 400);
        }
        return length == text.length() ? text : text.substring(0, text.offsetByCodePoints(length, -1)) + "…";
    }

    public Box bounds() {
        return new Box(0, 0, page.width(), page.height());
    }

    public void line(List<Point> points, Ink ink, double width) {
        stroke(new Mark.Stroke(points, ink, width, 0));
    }

    public void line(Point from, Point to, Ink ink, double width) {
        line(List.of(from, to), ink, width);
    }

    public void dashed(List<Point> points, Ink ink, double width) {
        stroke(new Mark.Stroke(points, ink, width, 2 * width + 1));
    }

    public void area(List<Point> points, Ink fill, Ink outline, double width) {
        marks.add(new Mark.Area(points, fill, outline, width));
    }

    public void fill(Box box, Ink ink) {
        area(box.corners(), ink, Ink.NONE, 0);
    }

    public void disc(Point centre, double radius, Ink fill, Ink outline, double width) {
        marks.add(new Mark.Disc(centre, radius, fill, outline, width));
    }

    public void arrowhead(Point at, Point direction, double size, Ink ink) {
        Point back = at.minus(direction.times(size));
        Point side = direction.normal().times(0.75 * size);
        area(List.of(at.plus(direction.times(size)), back.plus(side), back.minus(side)), ink, Ink.NONE, 0);
    }

    public void text(Point anchor, String text, Ink ink, Mark.Align align) {
        text(anchor, text, TEXT, ink, align);
    }

    public void text(Point anchor, String text, double size, Ink ink, Mark.Align align) {
        text(anchor, text, size, ink, align, /* bold= */ false);
    }

    public void boldText(Point anchor, String text, double size, Ink ink, Mark.Align align) {
        text(anchor, text, size, ink, align, /* bold= */ true);
    }

    public void text(Point anchor, String text, double size, Ink ink, Mark.Align align, boolean bold) {
        // A long number on an axis moves in from the edge: with its first digits cut off, it would be another number.
        double overhang = align == Mark.Align.END ? Math.max(0, width(text, size) + 2 - anchor.x()) : 0;
        marks.add(new Mark.Words(anchor.plus(overhang, 0), text, size, ink, align, bold));
    }

    /** Text broken into lines of at most that width, from the top left corner. Returns the y under its last line. */
    public double paragraph(Point corner, double width, String text, double size, Ink ink) {
        double y = corner.y();
        String line = "";
        for (String word : text.split(" ", -1)) {
            if (!line.isEmpty() && width(line + " " + word, size) > width) {
                text(new Point(corner.x(), y + 0.65 * size), line, size, ink, Mark.Align.START);
                y += 1.35 * size;
                line = "";
            }
            line = line.isEmpty() ? word : line + " " + word;
        }
        text(new Point(corner.x(), y + 0.65 * size), line, size, ink, Mark.Align.START);
        return y + 1.35 * size;
    }

    /** Plain text on paper, at the first of these places that is free. */
    public boolean label(List<Point> places, String text, Ink ink) {
        return label(places, text, ink, Ink.NONE, false);
    }

    /** Bold text in a frame, at the first of these places that is free. */
    public boolean tag(List<Point> places, String text, Ink ink) {
        return label(places, text, ink, ink, true);
    }

    /** Keeps labels out of the box. */
    public void claim(Box box) {
        if (taken.size() < MOST_CLAIMS && bounds().overlaps(box)) {
            taken.add(box);
        }
    }

    public void hotspot(Selection selection, List<Point> path, double reach) {
        hotspots.add(new Figure.Hotspot(selection, path, reach));
    }

    /** Another figure of the same page. */
    public void include(Figure figure) {
        marks.addAll(figure.marks());
        hotspots.addAll(figure.hotspots());
    }

    /** Another figure, with its top left corner there. It can no longer be pointed at. */
    public void include(Figure figure, Point corner) {
        figure.marks().forEach(mark -> marks.add(mark.moved(corner)));
    }

    public Figure finish() {
        return new Figure(page, List.copyOf(marks), List.copyOf(hotspots));
    }

    private void stroke(Mark.Stroke line) {
        if (line.points().size() > 1) {
            marks.add(line);
        }
    }

    private boolean label(List<Point> places, String text, Ink ink, Ink frame, boolean bold) {
        double width = width(text, TEXT) * (bold ? 1.1 : 1) + (bold ? 6 : 2);
        for (Point place : places) {
            Box box = Box.around(place, width, TEXT + (bold ? 5 : 1));
            if (taken.size() < MOST_CLAIMS
                    && bounds().contains(box)
                    && taken.stream().noneMatch(box::overlaps)) {
                taken.add(Box.around(place, box.width() + 2 * air, box.height() + 2 * air));
                area(box.corners(), palette.paper(), frame, 1);
                text(place, text, TEXT, ink, Mark.Align.MIDDLE, bold);
                return true;
            }
        }
        return false;
    }
}
