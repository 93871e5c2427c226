package deadhead.homework;

import static java.util.stream.Collectors.joining;

import deadhead.explain.Notation;
import deadhead.io.library.Bundled;
import deadhead.io.text.Escapes;
import deadhead.io.text.Html;
import deadhead.question.Exhibit;
import deadhead.question.Key;
import deadhead.question.Question;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Sheets and their key, as HTML that needs no other file. Only the key names the seed, since the seed gives the key. */
record SheetPages(long seed) {
    private static final String SYMBOLS =
            "On the maps, the square is the depot, and a thick street must be served. zₑ is how often the edge e is deadheaded: crossed without being served. δ(S) is the set of edges with just one end in S. Each question has all the numbers that it needs. Two decimals are enough.";

    String sheets(List<HomeworkSheet> sheets) {
        return page(
                "sheets",
                sheets.size() == 1 ? "Sheet " + sheets.get(0).number() : "Sheets",
                sheets.stream().map(sheet -> sheet(sheet) + (sheets.size() == 1 ? "" : blankBack(sheet))));
    }

    String key(List<HomeworkSheet> sheets) {
        return page("key", "Key", sheets.stream().map(this::key));
    }

    private String sheet(HomeworkSheet sheet) {
        return article(
                "Branch-cut-and-price: sheet " + sheet.number(),
                sheet,
                "<p class=\"blank\">Name:</p>\n"
                        + Html.element(
                                "p", SYMBOLS + " There are " + Notation.count(sheet.points(), "point") + " in all."),
                part -> blank(part.key()));
    }

    /** The questions that begin a printed page. A page holds two, or one in several parts. */
    private static List<HomeworkSheet.Item> firstOnAPage(HomeworkSheet sheet) {
        List<HomeworkSheet.Item> first = new ArrayList<>();
        int room = 0;
        for (HomeworkSheet.Item item : sheet.items()) {
            int size = item.question().laterParts().isEmpty() ? 1 : 2;
            if (size > room) {
                first.add(item);
                room = 2;
            }
            room -= size;
        }
        return first;
    }

    /** Browsers cannot start a sheet on a right-hand page. With an even number of pages to each sheet, none is printed on the back of another. */
    private static String blankBack(HomeworkSheet sheet) {
        return firstOnAPage(sheet).size() % 2 == 0
                ? ""
                : "<p class=\"back\">Sheet %d has no more questions.</p>\n".formatted(sheet.number());
    }

    private String key(HomeworkSheet sheet) {
        List<List<String>> answers = sheet.items().stream()
                .map(item -> List.of(
                        "" + item.number(),
                        item.kind().title,
                        item.question().parts().stream()
                                .map(part -> part.key().answer())
                                .collect(joining("; ")),
                        "" + item.points()))
                .toList();
        return article(
                "Key to sheet " + sheet.number(),
                sheet,
                Html.element(
                                "p",
                                "The town is %s, of the seed %d."
                                        .formatted(sheet.town().name(), seed))
                        + Html.table(List.of("", "Question", "Answer", "Points"), answers, " class=\"answers\""),
                SheetPages::solution);
    }

    private String article(String heading, HomeworkSheet sheet, String opening, Function<Question, String> ending) {
        List<HomeworkSheet.Item> first = firstOnAPage(sheet);
        return "<article>\n%s\n%s\n%s</article>\n"
                .formatted(
                        Html.element("h1", heading),
                        opening,
                        sheet.items().stream()
                                .map(item -> section(
                                        sheet.number(),
                                        item,
                                        first.indexOf(item) > 0 ? " class=\"new-page\"" : "",
                                        ending))
                                .collect(joining()));
    }

    private static String section(
            int sheet, HomeworkSheet.Item item, String attributes, Function<Question, String> ending) {
        Exhibit exhibit = item.question().exhibit();
        return """
                <section%s>
                <small>Sheet %d, %s</small>
                %s
                %s
                <div class="exhibit"><div role="img" aria-label="%s">%s</div>
                %s</div>
                %s
                </section>
                """.formatted(
                        attributes,
                        sheet,
                        Notation.count(item.points(), "point"),
                        Html.element("h2", item.number() + ". " + item.kind().title),
                        Html.element("p", item.question().text()),
                        Escapes.xml(exhibit.description()),
                        item.svg().substring(item.svg().indexOf("<svg")),
                        Html.table(exhibit.table().titles(), exhibit.table().texts(), ""),
                        ending.apply(item.question())
                                + item.question().laterParts().stream()
                                        .map(part -> Html.element("p", part.text()) + ending.apply(part))
                                        .collect(joining()));
    }

    /** Boxes to tick, or a line to write on. */
    private static String blank(Key key) {
        return switch (key.form()) {
            case NUMBER -> "<p class=\"blank\">Answer:</p>";
            case VERTEX_SET -> "<p class=\"blank\">S =</p>";
            case ONE_OF, ALL_OF ->
                key.options().stream()
                        .map(option -> Html.element("li", option.text()))
                        .collect(joining("", "<ul class=\"options\">", "</ul>"));
        };
    }

    private static String solution(Question part) {
        Key key = part.key();
        List<String> slips = key.options().stream()
                .filter(option -> key.form() == Key.Form.NUMBER && !option.right())
                .map(option -> option.text() + ": " + option.remark())
                .toList();
        return "<div class=\"working\"><p>%s</p>\n%s</div>"
                        .formatted(Html.element("strong", "Answer: " + key.answer()), Html.paragraphs(part.working()))
                + (slips.isEmpty()
                        ? ""
                        : "\n<div class=\"slips\"><p>Usual slips</p>\n%s</div>".formatted(Html.paragraphs(slips)));
    }

    private static String page(String style, String title, Stream<String> articles) {
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8"/>
                <meta name="viewport" content="width=device-width, initial-scale=1"/>
                %s
                <style>
                %s</style>
                </head>
                <body class="%s">
                %s</body>
                </html>
                """.formatted(
                        Html.element("title", title),
                        new String(Bundled.resource("homework/sheet.css"), StandardCharsets.UTF_8),
                        style,
                        articles.collect(joining()));
    }
}
