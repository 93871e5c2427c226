package deadhead.io.page;

import static java.util.stream.Collectors.joining;

import deadhead.explain.Notation;
import deadhead.explain.Sheet;
import deadhead.explain.Sheets;
import deadhead.io.text.Html;
import deadhead.model.EdgeValues;
import deadhead.trace.Event;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The inspector's tables of one node as HTML, with the columns that fit a phone. */
final class Tables {
    private static final int MOST_ROWS = 50;
    private static final int MOST_COLUMNS = 6;

    private Tables() {}

    /** The node's cuts, z and routes. The cuts lead, since z is also on the map. A cut that passes the test gets a button. */
    static String of(SearchState state, NodeState node, Predicate<Cut> isDrawn) {
        Sheets sheets = new Sheets(state, node);
        if (node.id() == Event.NO_NODE) {
            return "<h2>The best routes</h2>\n" + table("routes", "Routes", sheets.bestRoutes(), "", isDrawn);
        }
        return Html.element("h2", Notation.moment(node)) + "\n"
                + shortened("cuts", "Cuts", sheets.cuts(), isDrawn)
                + deadheading(state, node, sheets)
                + (node.relaxation() == null ? "" : shortened("routes", "Routes", sheets.routes(), isDrawn))
                + (node.trials().isEmpty() ? "" : shortened("candidates", "Candidates", sheets.candidates(), isDrawn));
    }

    private static String deadheading(SearchState state, NodeState node, Sheets sheets) {
        Relaxation relaxation = node.relaxation();
        if (relaxation == null) {
            // The table of routes knows why a node has no solution.
            return table("z", "Deadheading z", sheets.routes(), "", cut -> false);
        }
        Sheet all = sheets.edges();
        List<Sheet.Line> driven = all.lines().stream()
                .filter(line -> line.selection() instanceof Selection.OfEdge edge
                        && relaxation.z().get(edge.id()) > EdgeValues.TOLERANCE)
                .toList();
        return table(
                "z",
                "Deadheading z",
                new Sheet(all.headings(), driven, "Every edge has zₑ = 0."),
                driven.size() < state.instance().edges().size() ? "Every other edge has zₑ = 0." : "",
                cut -> false);
    }

    private static String shortened(String id, String title, Sheet sheet, Predicate<Cut> isDrawn) {
        int more = sheet.lines().size() - MOST_ROWS;
        return table(
                id,
                title,
                new Sheet(
                        sheet.headings(),
                        sheet.lines().stream().limit(MOST_ROWS).toList(),
                        sheet.whenEmpty()),
                more > 0 ? "This page leaves out " + Notation.count(more, "more row") + "." : "",
                isDrawn);
    }

    private static String table(String id, String title, Sheet sheet, String note, Predicate<Cut> isDrawn) {
        String start = "<div id='%s' class='table'><h3>%s</h3>\n".formatted(id, title);
        if (sheet.lines().isEmpty()) {
            return start + Prose.note(sheet.whenEmpty()) + "\n</div>\n";
        }
        List<Integer> columns = IntStream.range(
                        0, Math.min(MOST_COLUMNS, sheet.headings().size()))
                .filter(column -> sheet.lines().stream()
                        .anyMatch(line -> !line.entries().get(column).text().isEmpty()))
                .boxed()
                .toList();
        List<Sheet.Heading> headings =
                columns.stream().map(sheet.headings()::get).toList();
        return start
                + "<div class='scroll'><table>"
                + Html.row("th", headings.stream().map(Sheet.Heading::title).toList())
                + "\n"
                + sheet.lines().stream()
                        .map(line -> row(line, columns, isDrawn))
                        .collect(joining())
                + "</table></div>\n"
                + Prose.note(note)
                + "\n<details><summary>What the columns mean</summary>"
                + headings.stream().map(Tables::help).collect(joining())
                + "</details></div>\n";
    }

    private static String row(Sheet.Line line, List<Integer> columns, Predicate<Cut> isDrawn) {
        StringBuilder row = new StringBuilder(line.accent() ? "<tr class='accent'>" : "<tr>");
        for (int column : columns) {
            Sheet.Entry entry = line.entries().get(column);
            String cell = Html.text(entry.text());
            if (column == 0 && line.selection() instanceof Selection.OfCut of && isDrawn.test(of.cut())) {
                cell = "<button data-cut='%1$s' title='Show cut %1$s on the map'>%2$s</button>"
                        .formatted(of.cut().id(), cell);
            }
            row.append(entry.value() == null ? "<td>" : "<td class='number'>")
                    .append(cell)
                    .append("</td>");
        }
        return row.append("</tr>\n").toString();
    }

    /** The window's help for a cut's family tells how to use the window. */
    private static String help(Sheet.Heading heading) {
        String help = heading.title().equals("Family")
                ? "The kind of cut, such as an odd cut or a capacity cut."
                : heading.help();
        return "<p><b>%s.</b> %s</p>".formatted(Html.text(heading.title()), Prose.linked(help));
    }
}
