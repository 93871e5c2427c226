package deadhead.testing;

import deadhead.explain.Explanation;
import deadhead.figure.shapes.Mark;
import deadhead.figure.shapes.Page;
import deadhead.figure.shapes.Palette;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.trace.Event;
import deadhead.trace.Thinning;
import deadhead.trace.state.Replay;
import deadhead.trace.state.SearchState;
import deadhead.walkthrough.frames.Walkthrough;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The moments of a run, and what their walkthroughs show. */
public final class Moments {
    private Moments() {}

    /** The state after each event of this kind. */
    public static List<SearchState> after(Class<? extends Event> type, SearchState end) {
        Replay replay = new Replay(end.instance(), end.settings());
        List<SearchState> states = new ArrayList<>();
        for (Event event : end.events()) {
            replay.apply(event);
            if (type.isInstance(event)) {
                states.add(replay.state());
            }
        }
        return states;
    }

    /** The same run, logged within so many bytes. */
    public static SearchState thinned(SearchState end, long budget) {
        Thinning thinning = new Thinning(budget);
        return Replay.of(
                end.instance(),
                end.settings(),
                end.events().stream().map(thinning::apply).toList());
    }

    /** The texts of a frame's figure, in the order in which they are drawn. */
    public static List<String> texts(Walkthrough walkthrough, int frame, Instance instance) {
        List<Point> circle = IntStream.range(0, instance.vertices().size())
                .mapToObj(vertex -> new Point(Math.cos(vertex), Math.sin(vertex)))
                .toList();
        return walkthrough.figure(frame, circle, new Page(610, 290, Palette.LIGHT)).marks().stream()
                .filter(Mark.Words.class::isInstance)
                .map(mark -> ((Mark.Words) mark).text())
                .toList();
    }

    /** The figure's texts, the explanation and its arithmetic, for every frame. */
    public static String everything(Walkthrough walkthrough, Instance instance) {
        return IntStream.range(0, walkthrough.size())
                .mapToObj(frame -> String.join(" ", texts(walkthrough, frame, instance)) + "\n"
                        + walkthrough.explanation(frame, new Explanation("", "")))
                .collect(Collectors.joining("\n"));
    }
}
