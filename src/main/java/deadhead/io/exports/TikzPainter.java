package deadhead.io.exports;

import static java.util.stream.Collectors.joining;

import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Ink;
import deadhead.figure.shapes.Mark;
import deadhead.figure.shapes.Page;
import deadhead.io.text.Escapes;
import deadhead.model.Point;
import java.util.List;
import java.util.stream.DoubleStream;

/** Paints a figure as TikZ. A pixel is half a point, so a figure from the window fits a page or a slide. */
final class TikzPainter {
    private static final double POINTS_PER_PIXEL = 0.5;

    /** TeX has no dimension much above 16,000 pt, which a zoomed figure would pass. */
    private static final double FARTHEST = 15_000;

    private TikzPainter() {}

    /** A whole document of one page, the size of the figure. */
    static String document(Figure figure) {
        return """
                \\documentclass{article}
                \\usepackage[T1]{fontenc}
                \\usepackage{lmodern,tikz}
                \\usepackage[paperwidth=%s,paperheight=%s,margin=0pt]{geometry}
                \\pagestyle{empty}
                \\begin{document}\\noindent
                %s\\end{document}
                """.formatted(
                        length(figure.page().width() + 1), length(figure.page().height() + 1), picture(figure));
    }

    /** For \input. */
    static String picture(Figure figure) {
        Page page = figure.page();
        StringBuilder out = new StringBuilder("""
                \\providecommand{\\dhchar}[2]{\\ifdefined\\Umathchar#2\\else[U+#1]\\fi}%%
                \\begin{tikzpicture}[x=%1$s,y=-%1$s,line join=round,inner sep=0pt]
                \\clip (0,0) rectangle %2$s;
                \\path[%3$s] (0,0) rectangle %2$s;
                """.formatted(
                        length(1),
                        point(new Point(page.width(), page.height())),
                        ink("fill", page.palette().paper())));
        figure.marks().forEach(mark -> out.append(command(mark)).append(";\n"));
        return out.append("\\end{tikzpicture}%\n").toString();
    }

    private static String command(Mark mark) {
        if (mark instanceof Mark.Stroke line) {
            return "\\path[%s,%s] %s"
                    .formatted(
                            pen(line.ink(), line.width()),
                            line.dash() > 0
                                    ? "dash pattern=on %1$s off %1$s".formatted(length(line.dash()))
                                    : "line cap=round",
                            path(line.points()));
        }
        if (mark instanceof Mark.Area area) {
            return "\\path[%s,%s] %s -- cycle"
                    .formatted(ink("fill", area.fill()), pen(area.outline(), area.width()), path(area.points()));
        }
        if (mark instanceof Mark.Disc disc) {
            return "\\path[%s,%s] %s circle[radius=%s]"
                    .formatted(
                            ink("fill", disc.fill()),
                            pen(disc.outline(), disc.width()),
                            point(disc.centre()),
                            length(disc.radius()));
        }
        Mark.Words words = (Mark.Words) mark;
        String anchor =
                switch (words.align()) {
                    case START -> "base west";
                    case MIDDLE -> "base";
                    case END -> "base east";
                };
        return "\\node[anchor=%s,%s,font=\\sffamily%s\\fontsize{%4$s}{%4$s}\\selectfont] at %5$s {%6$s}"
                .formatted(
                        anchor,
                        ink("text", words.ink()),
                        words.bold() ? "\\bfseries" : "",
                        length(1.08 * words.size()),
                        point(new Point(words.anchor().x(), words.baseline())),
                        Escapes.tex(words.text()));
    }

    private static String pen(Ink ink, double width) {
        return ink("draw", ink) + ",line width=" + length(width);
    }

    private static String ink(String role, Ink ink) {
        if (!ink.isVisible()) {
            return role + "=none";
        }
        return "%s={rgb,255:red,%d;green,%d;blue,%d}"
                        .formatted(role, ink.rgb() >> 16, (ink.rgb() >> 8) & 0xff, ink.rgb() & 0xff)
                + (ink.opacity() < 1 ? ",%s opacity=%s".formatted(role, SvgPainter.number(ink.opacity())) : "");
    }

    private static String path(List<Point> points) {
        return points.stream().map(TikzPainter::point).collect(joining(" -- "));
    }

    private static String point(Point point) {
        return DoubleStream.of(point.x(), point.y())
                .mapToObj(value -> SvgPainter.number(Math.max(-FARTHEST, Math.min(FARTHEST, value))))
                .collect(joining(",", "(", ")"));
    }

    private static String length(double pixels) {
        return SvgPainter.number(pixels * POINTS_PER_PIXEL) + "pt";
    }
}
