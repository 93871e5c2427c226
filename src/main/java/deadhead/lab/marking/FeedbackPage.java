package deadhead.lab.marking;

import static java.util.stream.Collectors.joining;

import deadhead.figure.ExportFigures;
import deadhead.figure.map.Layer;
import deadhead.figure.map.MapScene;
import deadhead.figure.map.MapScenes;
import deadhead.figure.shapes.Page;
import deadhead.figure.shapes.Palette;
import deadhead.io.exports.SvgPainter;
import deadhead.io.text.Html;
import deadhead.lab.check.Failure;
import deadhead.lab.check.Mark;
import deadhead.model.Point;
import deadhead.trace.Reply;
import deadhead.trace.state.SearchState;
import deadhead.walkthrough.supplied.ReplySlides;
import java.util.List;
import java.util.stream.Stream;

/** One student's marks, as HTML that needs no other file. Each failure has the student's answer beside the right one. */
final class FeedbackPage {
    private static final Page MAP = new Page(460, 300, Palette.LIGHT);
    private static final String STYLE =
            "body { font: 16px/1.5 sans-serif; max-width: 60em; margin: 2em auto; padding: 0 1em; } h2 { font-size: 1.1em; margin: 1.4em 0 0; } p { margin: 0.3em 0; }"
                    + " .lost { color: #a40e26; } pre { background: #f6f8fa; padding: 0.6em; overflow-x: auto; } svg { max-width: 100%; height: auto; }";

    private FeedbackPage() {}

    static String of(Submission submission, List<Mark> marks) {
        String title = "%s: %d of %d"
                .formatted(
                        submission.student(), ClassMarks.sum(marks, Mark::score), ClassMarks.sum(marks, Mark::outOf));
        return """
                <!DOCTYPE html>
                <html lang="en">
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                %s
                <style>%s</style>
                %s
                %s
                %s
                </html>
                """.formatted(
                        Html.element("title", title),
                        STYLE,
                        Html.element("h1", title),
                        Html.element("p", submission.note()),
                        submission.sources() == null
                                ? ""
                                : marks.stream().map(FeedbackPage::section).collect(joining("\n")));
    }

    private static String section(Mark mark) {
        String words =
                Html.element("h2", mark.isFull() ? "full" : "lost", mark.heading()) + Html.element("p", mark.message());
        Failure failure = mark.failure();
        if (failure == null) {
            return words;
        }
        String printed = failure.reply().printed();
        return words
                + maps(failure)
                + Html.element("p", "Your code was given:")
                + Html.element("pre", String.join("\n", failure.given()))
                + (printed.isEmpty() ? "" : Html.element("p", "It printed:") + Html.element("pre", printed))
                + "<p>To step through it, open <a href='%1$s'>%1$s</a> in Deadhead.</p>"
                        .formatted(mark.exercise().id() + ".dhrun");
    }

    private static String maps(Failure failure) {
        Reply reply = failure.reply();
        if (reply.part() == Reply.Part.NODE_SELECTION) {
            return "";
        }
        SearchState state = failure.run().end();
        List<Point> layout = failure.saved().layout();
        ReplySlides slides = new ReplySlides(state, state.current(), reply);
        MapScene plain = MapScenes.of(state, state.current(), null, Layer.usual());
        return Stream.concat(
                        Stream.of(slides.withYours(plain)),
                        Stream.ofNullable(reply.missed()).map(right -> slides.withMissed(plain, right)))
                .map(scene ->
                        "<svg width='%1$d' height='%2$d' viewBox='0 0 %1$d %2$d' role='img' aria-label='%3$s' font-family='sans-serif'>%4$s</svg>"
                                .formatted(
                                        (int) MAP.width(),
                                        (int) MAP.height(),
                                        Html.text(scene.caption()),
                                        SvgPainter.marks(ExportFigures.map(scene, layout, MAP))))
                .collect(joining("\n", "<div>", "</div>"));
    }
}
