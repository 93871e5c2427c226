package deadhead.figure.shapes;

import deadhead.model.Point;

/** The size and colours of a figure. */
public record Page(double width, double height, Palette palette) {
    public Point centre() {
        return new Point(width / 2, height / 2);
    }
}
