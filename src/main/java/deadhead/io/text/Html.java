package deadhead.io.text;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** The pieces of HTML that a run's page, the homework sheets and Moodle's questions share. All text is escaped here. */
public final class Html {
    private Html() {}

    public static String text(String text) {
        return Escapes.xml(text);
    }

    public static String element(String tag, String text) {
        return "<%s>%s</%1$s>".formatted(tag, text(text));
    }

    public static String element(String tag, String cssClass, String text) {
        return "<%s class='%s'>%s</%1$s>".formatted(tag, cssClass, text(text));
    }

    public static String paragraphs(List<String> lines) {
        return lines.stream().map(line -> element("p", line)).collect(joining("\n"));
    }

    /** {@code attributes} go on the table's own tag. */
    public static String table(List<String> titles, List<List<String>> rows, String attributes) {
        return "<table%s>\n<thead>%s</thead>\n<tbody>\n%s\n</tbody>\n</table>"
                .formatted(
                        attributes,
                        row("th", titles),
                        rows.stream().map(cells -> row("td", cells)).collect(joining("\n")));
    }

    public static String row(String tag, List<String> cells) {
        return cells.stream().map(cell -> element(tag, cell)).collect(joining("", "<tr>", "</tr>"));
    }
}
