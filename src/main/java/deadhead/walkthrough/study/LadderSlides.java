package deadhead.walkthrough.study;

import deadhead.explain.CutWords;
import deadhead.explain.LadderWords;
import deadhead.explain.Notation;
import deadhead.explain.Table;
import deadhead.figure.map.MapScene;
import deadhead.figure.map.MapScene.Emphasis;
import deadhead.figure.map.Repeats;
import deadhead.figure.plots.Axis;
import deadhead.figure.shapes.Box;
import deadhead.figure.shapes.Ink;
import deadhead.model.EdgeValues;
import deadhead.model.Point;
import deadhead.model.Route;
import deadhead.trace.branching.Restrictions;
import deadhead.trace.relaxation.Inequality;
import deadhead.trace.state.Selection;
import deadhead.trace.study.Cheat;
import deadhead.trace.study.Ladder;
import deadhead.trace.study.Rung;
import deadhead.walkthrough.frames.Picture;
import deadhead.walkthrough.frames.Slide;
import deadhead.walkthrough.frames.SlideTable;
import deadhead.walkthrough.frames.Walkthrough;
import deadhead.walkthrough.frames.Walkthrough.Opening;
import deadhead.walkthrough.frames.Walkthrough.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The ladder as frames: an overview, then each rung from the lowest, and then the best routes. All have the same picture. */
public final class LadderSlides {
    private static final List<Rung> RISING = List.of(Rung.values());
    private static final int RUNGS = RISING.size();
    private static final double SCALE = 34;
    private static final double LEADERS = 46;

    private final Ladder ladder;
    private final LadderWords words;

    private LadderSlides(Ladder ladder) {
        this.ladder = ladder;
        words = new LadderWords(ladder, new Notation(ladder.instance()));
    }

    public static Walkthrough of(Ladder ladder) {
        return new Walkthrough("Ladder", Opening.APART, new LadderSlides(ladder)::parts, null);
    }

    public static int frameOf(Rung rung) {
        return RISING.indexOf(rung) + 1;
    }

    private List<Part> parts() {
        MapScene plain = MapScene.plain(ladder.instance(), "", List.of());
        List<Part> parts =
                new ArrayList<>(List.of(new Part("The ladder", new Slide("", picture(0), words.overview(), plain))));
        for (Rung rung : Rung.values()) {
            MapScene scene =
                    ladder.solved(rung).map(solved -> scene(rung, solved)).orElse(plain);
            parts.add(new Part(words.name(rung), new Slide("", picture(parts.size()), words.explain(rung), scene)));
        }
        MapScene routes = ladder.best()
                .map(best -> solution("", null).withRoutes(words.explainTop().title(), best.routes(), List.of()))
                .orElse(plain);
        parts.add(new Part(words.top().get(0), new Slide("", picture(parts.size()), words.explainTop(), routes)));
        return parts;
    }

    private MapScene solution(String caption, @Nullable EdgeValues z) {
        return new MapScene(
                ladder.instance(),
                caption,
                z,
                Restrictions.NONE,
                List.of(),
                List.of(),
                List.of(),
                null,
                Set.of(),
                /* costs= */ false);
    }

    private MapScene scene(Rung rung, Ladder.Solved solved) {
        String caption = words.explain(rung).title();
        MapScene scene = solution(caption, solved.solution().z());
        Cheat cheat = solved.cheat();
        if (cheat instanceof Cheat.OddVertices odd) {
            return scene.showing(
                    caption,
                    List.of(),
                    List.of(new Emphasis("odd degree", List.of(), odd.vertices(), MapScene.Tone.ALERT)));
        }
        if (cheat instanceof Cheat.SplitVehicles split) {
            return scene.showing(
                    caption, List.of(), List.of(Emphasis.alerting("served in parts", List.of(split.edge()))));
        }
        if (cheat instanceof Cheat.Repeat repeat) {
            Route route = repeat.share().route();
            return scene.withRoutes(
                    caption + ", one of its routes", List.of(route), Repeats.outlines(route, Optional.empty()));
        }
        if (cheat instanceof Cheat.Violated violated) {
            Inequality cut = violated.cut();
            String meaning = CutWords.family(cut.family()) + " cut:  " + CutWords.inequality(cut, solved.solution());
            return scene.showing(
                    caption,
                    List.of(new MapScene.Shade(cut.vertices(), cut.servedEdges(), cut.family(), meaning, null)),
                    List.of());
        }
        return scene;
    }

    /** A scale on the left has each rung at its height, with a line from there to its row of the table. */
    private Picture picture(int frame) {
        List<Table.Row> rows = IntStream.iterate(RUNGS + 1, each -> each > 0, each -> each - 1)
                .mapToObj(each -> Table.Row.of(
                                new Selection.OfFrame(each),
                                each > RUNGS ? words.top() : words.row(RISING.get(each - 1)))
                        .styledIf(Double.isNaN(height(each)), Table.Style.MUTED))
                .toList();
        SlideTable table = new SlideTable(LadderWords.TITLES, rows)
                .lighting(frame == 0 ? SlideTable.NO_ROW : RUNGS + 1 - frame)
                .onOnePage();
        return (sketch, area, positions) -> {
            Box beside = new Box(area.left() + SCALE + LEADERS, area.top(), area.right(), area.bottom());
            table.draw(sketch, beside, positions);
            Axis scale = Axis.spanning(
                    IntStream.rangeClosed(1, RUNGS + 1).mapToDouble(this::height),
                    table.middleOfRow(RUNGS, beside),
                    table.middleOfRow(0, beside));
            for (double x : new double[] {area.left(), area.left() + SCALE}) {
                sketch.line(new Point(x, scale.start() + 8), new Point(x, scale.end() - 8), sketch.palette.muted(), 2);
            }
            // The lit rung comes last, since others can be at its height.
            IntStream.concat(IntStream.rangeClosed(1, RUNGS + 1), IntStream.of(frame))
                    .filter(each -> !Double.isNaN(height(each)))
                    .forEach(each -> {
                        Point end = new Point(area.left() + SCALE, scale.place(height(each)));
                        Ink ink = each == frame
                                ? sketch.palette.branch()
                                : each > RUNGS ? sketch.palette.solution() : sketch.palette.muted();
                        List<Point> rung = List.of(end.plus(-SCALE, 0), end);
                        sketch.line(rung, ink, each == frame ? 4 : 2);
                        sketch.line(
                                end,
                                new Point(beside.left(), table.middleOfRow(RUNGS + 1 - each, beside)),
                                each == frame ? ink : sketch.palette.faint(),
                                1.5);
                        sketch.hotspot(new Selection.OfFrame(each), rung, 4);
                    });
        };
    }

    /** The value of a frame's rung or routes, or NaN. */
    private double height(int frame) {
        if (frame > RUNGS) {
            return ladder.best().map(best -> (double) best.cost()).orElse(Double.NaN);
        }
        return frame == 0
                ? Double.NaN
                : ladder.solved(RISING.get(frame - 1)).map(Ladder.Solved::value).orElse(Double.NaN);
    }
}
