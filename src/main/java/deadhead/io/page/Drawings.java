package deadhead.io.page;

import static java.util.stream.Collectors.joining;

import deadhead.figure.map.MapFigure;
import deadhead.figure.map.MapScene;
import deadhead.figure.map.Projection;
import deadhead.figure.map.Streets;
import deadhead.figure.shapes.Box;
import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Legend;
import deadhead.figure.shapes.Mark;
import deadhead.figure.shapes.Page;
import deadhead.figure.shapes.Palette;
import deadhead.figure.shapes.Sketch;
import deadhead.figure.shapes.Zoom;
import deadhead.figure.tree.TreeFigure;
import deadhead.figure.tree.TreePlacement;
import deadhead.io.exports.SvgPainter;
import deadhead.io.text.Html;
import deadhead.layout.TidyTree;
import deadhead.model.Point;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import java.util.List;
import java.util.function.DoubleFunction;

/** The map and the tree as SVG. Each is drawn twice, since a figure shrunk to fit a phone could not be read. */
final class Drawings {
    private static final double WIDE = 620;

    /** A little more than a phone has: shrunk to fit, its text is still legible, and more labels find room. */
    private static final double NARROW = 440;

    /** The most height that the streets of a map get. */
    private static final double HEIGHT = 220;

    private static final double TALL = 340;

    /** Around the streets, for the labels of the outermost. */
    private static final double MARGIN = 32;

    private static final int MOST_CROWDED_OUT = 10;
    private static final int SMALL_TOWN = 30;
    private static final double LEAST_GAP = 30;
    private static final double LEAST_LEVEL = 36;
    private static final double NARROW_LEVEL = 54;

    /** Half the width of a fingertip. */
    private static final double LEAST_REACH = 15;

    private Drawings() {}

    /** The captions are the page's own text, so that they wrap. */
    static String map(MapScene scene, List<Point> layout) {
        return "<div id='captions'><p><b>%s</b></p>\n%s</div>\n"
                        .formatted(
                                Html.text(scene.caption()),
                                scene.captioned().stream()
                                        .map(Drawings::caption)
                                        .collect(joining()))
                + forScreens(map(scene, layout, WIDE, 2), map(scene, layout, NARROW, 3));
    }

    /** A tree that needs more room than the pane has is drawn larger, and scrolls. On a phone, so is one that would lose a label. */
    static String tree(SearchState state, TidyTree tree, int current) {
        Box extent = Box.of(tree.positions().values());
        DoubleFunction<Figure> atWidth = width -> {
            Page page = new Page(
                    Math.max(width, Math.ceil(LEAST_GAP * extent.width() + 100)),
                    Math.max(
                            width == WIDE ? 250 : 0,
                            (width == WIDE ? LEAST_LEVEL : NARROW_LEVEL) * extent.height() + 90),
                    Palette.LIGHT);
            return TreeFigure.draw(state, TreePlacement.byDepth(state, tree, page, Zoom.FIT), current, page);
        };
        Figure wide = atWidth.apply(WIDE);
        Figure narrow = atWidth.apply(NARROW);
        String label = "The search tree";
        return forScreens(svg(label, wide, WIDE), svg(label, words(narrow) < words(wide) ? wide : narrow, NARROW));
    }

    private static String map(MapScene scene, List<Point> layout, double width, int legendRows) {
        List<Point> framed = Streets.framed(scene.instance(), layout);
        Box room = new Box(MARGIN, 0, width - MARGIN, layout.size() > SMALL_TOWN ? TALL : HEIGHT);
        double height = Math.ceil(
                Projection.into(framed, room, Zoom.FIT).scale() * Box.of(framed).height());
        Box frame = new Box(room.left(), MARGIN, room.right(), MARGIN + height);
        MapFigure.Uncaptioned map = MapFigure.drawUncaptioned(
                scene,
                layout,
                Projection.into(framed, frame, Zoom.FIT),
                new Page(width, frame.bottom() + MARGIN + legendRows * Legend.ROW, Palette.LIGHT));
        return svg("Map. " + scene.caption(), map.figure(), width) + Prose.note(crowdedOut(map.crowdedOut()));
    }

    private static String crowdedOut(List<String> labels) {
        int more = labels.size() - MOST_CROWDED_OUT;
        return labels.isEmpty()
                ? ""
                : labels.stream()
                        .limit(MOST_CROWDED_OUT)
                        .collect(
                                joining("; ", "The map has no room for ", more > 0 ? "; and " + more + " more." : "."));
    }

    private static String caption(MapScene.Shade shade) {
        Sketch swatch = new Sketch(new Page(16, 16, Palette.LIGHT));
        MapFigure.swatch(swatch, swatch.page.centre(), shade);
        return "<p><svg class='swatch' viewBox='0 0 16 16' aria-hidden='true'>%s</svg>%s</p>\n"
                .formatted(SvgPainter.marks(swatch.finish()), Html.text(shade.caption()));
    }

    private static long words(Figure figure) {
        return figure.marks().stream().filter(Mark.Words.class::isInstance).count();
    }

    private static String forScreens(String wide, String narrow) {
        return "<div class='wide'>\n%s\n</div><div class='narrow'>\n%s\n</div>\n".formatted(wide, narrow);
    }

    private static String svg(String label, Figure figure, double room) {
        String targets = targets(figure);
        return "<svg class='%s' role='%s' aria-label='%s' width='%4$s' height='%5$s' viewBox='0 0 %4$s %5$s'>\n%6$s%7$s</svg>\n"
                .formatted(
                        figure.page().width() > room ? "scrolling" : "fitted",
                        targets.isEmpty() ? "img" : "group",
                        Html.text(label),
                        Math.round(figure.page().width()),
                        Math.round(figure.page().height()),
                        SvgPainter.marks(figure),
                        targets);
    }

    /** An unseen disc over each node of the tree, which takes the click. */
    private static String targets(Figure figure) {
        return figure.hotspots().stream()
                .map(hotspot -> hotspot.selection() instanceof Selection.OfNode node
                        ? "<circle data-node='%1$s' role='button' tabindex='0' aria-label='Node %1$s' cx='%2$s' cy='%3$s' r='%4$s'/>\n"
                                .formatted(
                                        node.id(),
                                        Math.round(hotspot.path().get(0).x()),
                                        Math.round(hotspot.path().get(0).y()),
                                        Math.round(Math.max(LEAST_REACH, hotspot.reach())))
                        : "")
                .collect(joining());
    }
}
