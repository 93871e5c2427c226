package deadhead.lesson;

import static java.util.stream.Collectors.joining;

import deadhead.explain.Explanation;
import deadhead.explain.Table;
import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Page;
import deadhead.figure.shapes.Palette;
import deadhead.figure.shapes.Zoom;
import deadhead.io.exports.SvgPainter;
import deadhead.io.page.PageTemplate;
import deadhead.io.text.AtomicFiles;
import deadhead.io.text.Html;
import deadhead.io.text.InputException;
import deadhead.model.Point;
import deadhead.question.Exhibit;
import deadhead.question.Key;
import deadhead.question.Printed;
import deadhead.question.Question;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;

/** Writes a recorded lesson as one web page that needs no other file and no network. Its script only turns pages and marks answers. */
public final class LessonWebPage {
    private static final Page EXHIBIT = new Page(520, 340, Palette.LIGHT);

    private LessonWebPage() {}

    public static void write(RecordedLesson lesson, Path file) throws InputException {
        if (lesson.pages().isEmpty()) {
            throw new InputException(file.toString(), "nothing was written, because the lesson has no pages");
        }
        AtomicFiles.checkWritable(file);
        String pages = lesson.pages().stream().map(LessonWebPage::page).collect(joining());
        AtomicFiles.write(
                file, PageTemplate.fill("lesson", Map.of("title", Html.text(lesson.title()), "pages", pages)));
    }

    private static String page(RecordedLesson.Page page) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        Ask ask = page.asked().orElse(null);
        String text = "<p class='say'>" + Markup.of(page.text()).html() + "</p>\n";
        // The run's own pictures would give away the answer to one of our questions.
        String body = ask instanceof Ask.OfKind kind
                ? text
                        + question(
                                kind.at(page.snapshot().state()),
                                page.snapshot().moment().layout())
                : text
                        + (ask instanceof Ask.Quiz quiz ? quiz(quiz) : "")
                        + frames(new SnapshotFrames(page.snapshot()).frames());
        return "<section>\n" + body + "</section>\n";
    }

    private static String frames(List<SnapshotFrames.Frame> frames) {
        String buttons = frames.size() == 1
                ? ""
                : "<p class='turn'><button data-frames='-1'>‹</button> <button data-frames='1'>How it was found ›</button> <span></span></p>\n";
        return "<div class='frames'>\n" + buttons
                + frames.stream().map(LessonWebPage::frame).collect(joining()) + "</div>\n";
    }

    private static String frame(SnapshotFrames.Frame frame) {
        Explanation words = frame.words();
        return "<div class='frame'><div class='pair'>%s%s</div>\n<div class='words'>%s%s%s</div></div>\n"
                .formatted(
                        svg(frame.map(), "Map"),
                        frame.table() == null ? svg(frame.picture(), words.title()) : table(frame.table()),
                        Html.element("h2", words.title()),
                        Html.element("p", words.text()),
                        words.arithmetic().stream()
                                .map(line -> Html.element("p", "arithmetic", line))
                                .collect(joining()));
    }

    private static String quiz(Ask.Quiz quiz) {
        Key key = quiz.answers().isEmpty() ? Key.number(quiz.right()) : Key.oneOf(quiz.answers(), quiz.right());
        return form(
                quiz.text(),
                key,
                List.of(quiz.explanation()),
                text -> Markup.of(text).html());
    }

    private static String question(Question question, List<Point> layout) {
        Exhibit exhibit = question.exhibit();
        return form(question.text(), question.key(), question.working(), Html::text)
                + "<div class='pair'>%s%s</div>\n"
                        .formatted(
                                svg(exhibit.figure(layout, EXHIBIT, Zoom.FIT, List.of()), exhibit.description()),
                                table(exhibit.table()));
    }

    private static String form(String question, Key key, List<String> working, UnaryOperator<String> html) {
        String right = key.right().stream().map(Key.Option::text).collect(joining(";"));
        String fields =
                switch (key.form()) {
                    case NUMBER ->
                        "<input aria-label='Your answer' data-number='%s' data-tolerance='%s'/>"
                                .formatted(Printed.value(right), Key.TOLERANCE);
                    case VERTEX_SET ->
                        "<input aria-label='Your set' placeholder='vertices, with commas' data-sets='%s'/>"
                                .formatted(Html.text(right));
                    case ONE_OF, ALL_OF ->
                        key.options().stream()
                                .map(option -> "<label><input type='%s' name='answer' data-right='%s'/> %s</label>"
                                        .formatted(
                                                key.form() == Key.Form.ONE_OF ? "radio" : "checkbox",
                                                option.right(),
                                                html.apply(option.text())))
                                .collect(joining("\n"));
                };
        return """
                <form><p><b>%s</b></p>
                <p class='answers'>%s <button>Check</button> <output></output></p>
                <details><summary>The answer</summary><p><b>%s</b></p>%s</details></form>
                """.formatted(
                html.apply(question),
                fields,
                html.apply(key.answer()),
                working.stream().map(line -> "<p>" + html.apply(line) + "</p>").collect(joining()));
    }

    private static String table(Table table) {
        return "<div class='scroll'>" + Html.table(table.titles(), table.texts(), "") + "</div>";
    }

    private static String svg(Figure figure, String label) {
        return "<svg role='img' aria-label='%s' viewBox='0 0 %d %d'>\n%s</svg>"
                .formatted(
                        Html.text(label),
                        Math.round(figure.page().width()),
                        Math.round(figure.page().height()),
                        SvgPainter.marks(figure));
    }
}
