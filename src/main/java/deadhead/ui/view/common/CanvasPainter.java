package deadhead.ui.view.common;

import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Ink;
import deadhead.figure.shapes.Mark;
import deadhead.model.Point;
import java.util.List;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.TextAlignment;

/** Paints a figure on a JavaFX canvas. */
public final class CanvasPainter {
    private CanvasPainter() {}

    public static void paint(Figure figure, GraphicsContext g, double scale) {
        g.setTransform(scale, 0, 0, scale, 0, 0);
        g.setFill(colour(figure.page().palette().paper()));
        g.fillRect(0, 0, figure.page().width() + 1, figure.page().height() + 1);
        g.setLineJoin(StrokeLineJoin.ROUND);
        g.setTextBaseline(VPos.BASELINE);
        for (Mark mark : figure.marks()) {
            if (mark instanceof Mark.Stroke line) {
                pen(g, line.ink(), line.width(), line.dash());
                g.strokePolyline(
                        xs(line.points()), ys(line.points()), line.points().size());
            } else if (mark instanceof Mark.Area area) {
                area(g, area);
            } else if (mark instanceof Mark.Disc disc) {
                disc(g, disc);
            } else if (mark instanceof Mark.Words words) {
                words(g, words);
            }
        }
    }

    private static void area(GraphicsContext g, Mark.Area area) {
        g.setFill(colour(area.fill()));
        g.fillPolygon(xs(area.points()), ys(area.points()), area.points().size());
        if (area.outline().isVisible()) {
            pen(g, area.outline(), area.width(), 0);
            g.strokePolygon(xs(area.points()), ys(area.points()), area.points().size());
        }
    }

    private static void disc(GraphicsContext g, Mark.Disc disc) {
        Point corner = disc.centre().plus(-disc.radius(), -disc.radius());
        g.setFill(colour(disc.fill()));
        g.fillOval(corner.x(), corner.y(), 2 * disc.radius(), 2 * disc.radius());
        if (disc.outline().isVisible()) {
            pen(g, disc.outline(), disc.width(), 0);
            g.strokeOval(corner.x(), corner.y(), 2 * disc.radius(), 2 * disc.radius());
        }
    }

    private static void words(GraphicsContext g, Mark.Words words) {
        g.setFill(colour(words.ink()));
        g.setFont(Font.font(
                Font.getDefault().getFamily(), words.bold() ? FontWeight.BOLD : FontWeight.NORMAL, words.size()));
        g.setTextAlign(
                switch (words.align()) {
                    case START -> TextAlignment.LEFT;
                    case MIDDLE -> TextAlignment.CENTER;
                    case END -> TextAlignment.RIGHT;
                });
        g.fillText(words.text(), words.anchor().x(), words.baseline());
    }

    private static void pen(GraphicsContext g, Ink ink, double width, double dash) {
        g.setStroke(colour(ink));
        g.setLineWidth(width);
        g.setLineCap(dash > 0 ? StrokeLineCap.BUTT : StrokeLineCap.ROUND);
        g.setLineDashes(dash > 0 ? new double[] {dash} : new double[0]);
    }

    private static Color colour(Ink ink) {
        return Color.rgb(ink.rgb() >> 16, (ink.rgb() >> 8) & 0xff, ink.rgb() & 0xff, ink.opacity());
    }

    private static double[] xs(List<Point> points) {
        return points.stream().mapToDouble(Point::x).toArray();
    }

    private static double[] ys(List<Point> points) {
        return points.stream().mapToDouble(Point::y).toArray();
    }
}
