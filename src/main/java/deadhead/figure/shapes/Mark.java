package deadhead.figure.shapes;

import deadhead.model.Point;
import java.util.List;

/** One shape of a figure. */
public sealed interface Mark {
    Mark moved(Point by);

    /** A line through the points, with round ends. A positive {@code dash} is the length of its dashes and gaps. */
    record Stroke(List<Point> points, Ink ink, double width, double dash) implements Mark {
        @Override
        public Mark moved(Point by) {
            return new Stroke(points.stream().map(by::plus).toList(), ink, width, dash);
        }
    }

    /** A closed polygon. */
    record Area(List<Point> points, Ink fill, Ink outline, double width) implements Mark {
        @Override
        public Mark moved(Point by) {
            return new Area(points.stream().map(by::plus).toList(), fill, outline, width);
        }
    }

    record Disc(Point centre, double radius, Ink fill, Ink outline, double width) implements Mark {
        @Override
        public Mark moved(Point by) {
            return new Disc(centre.plus(by), radius, fill, outline, width);
        }
    }

    /** One line of text, centred vertically on its anchor. */
    record Words(Point anchor, String text, double size, Ink ink, Align align, boolean bold) implements Mark {
        @Override
        public Mark moved(Point by) {
            return new Words(anchor.plus(by), text, size, ink, align, bold);
        }

        public double baseline() {
            return anchor.y() + 0.36 * size;
        }
    }

    /** Which part of a text lies on its anchor. */
    enum Align {
        START,
        MIDDLE,
        END
    }
}
