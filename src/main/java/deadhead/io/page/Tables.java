package deadhead.io.page;

import static java.util.stream.Collectors.joining;

import deadhead.explain.NodeTables;
import deadhead.explain.Notation;
import deadhead.explain.Table;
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
        NodeTables tables = new NodeTables(state, node);
        if (node.id() == Event.NO_NODE) {
            return "<h2>The best routes</h2>\n" + html("routes", "Routes", tables.bestRoutes(), "", isDrawn);
        }
        return Html.element("h2", Notation.moment(node)) + "\n"
                + shortened("cuts", "Cuts", tables.cuts(), isDrawn)
                + deadheading(state, node, tables)
                + (node.relaxation() == null ? "" : shortened("routes", "Routes", tables.routes(), isDrawn))
                + (node.trials().isEmpty() ? "" : shortened("candidates", "Candidates", tables.candidates(), isDrawn));
    }

    private static String deadheading(SearchState state, NodeState node, NodeTables tables) {
        Relaxation relaxation = node.relaxation();
        if (relaxation == null) {
            // The table of routes knows why a node has no solution.
            return html("z", "Deadheading z", tables.routes(), "", cut -> false);
        }
        Table all = tables.edges();
        List<Table.Row> driven = all.rows().stream()
                .filter(row -> row.selection() instanceof Selection.OfEdge edge
                        && relaxation.z().get(edge.id()) > EdgeValues.TOLERANCE)
                .toList();
        return html(
                "z",
                "Deadheading z",
                new Table(all.headings(), driven, "Every edge has zₑ = 0."),
                driven.size() < state.instance().edges().size() ? "Every other edge has zₑ = 0." : "",
                cut -> false);
    }

    private static String shortened(String id, String title, Table table, Predicate<Cut> isDrawn) {
        int more = table.rows().size() - MOST_ROWS;
        return html(
                id,
                title,
                new Table(
                        table.headings(), table.rows().stream().limit(MOST_ROWS).toList(), table.whenEmpty()),
                more > 0 ? "This page leaves out " + Notation.count(more, "more row") + "." : "",
                isDrawn);
    }

    private static String html(String id, String title, Table table, String note, Predicate<Cut> isDrawn) {
        String start = "<div id='%s' class='table'><h3>%s</h3>\n".formatted(id, title);
        if (table.rows().isEmpty()) {
            return start + Prose.note(table.whenEmpty()) + "\n</div>\n";
        }
        List<Integer> columns = IntStream.range(
                        0, Math.min(MOST_COLUMNS, table.headings().size()))
                .filter(column -> table.rows().stream()
                        .anyMatch(row -> !row.cells().get(column).text().isEmpty()))
                .boxed()
                .toList();
        List<Table.Heading> headings =
                columns.stream().map(table.headings()::get).toList();
        return start
                + "<div class='scroll'><table>"
                + Html.row("th", headings.stream().map(Table.Heading::title).toList())
                + "\n"
                + table.rows().stream().map(row -> tr(row, columns, isDrawn)).collect(joining())
                + "</table></div>\n"
                + Prose.note(note)
                + "\n<details><summary>What the columns mean</summary>"
                + headings.stream().map(Tables::help).collect(joining())
                + "</details></div>\n";
    }

    private static String tr(Table.Row row, List<Integer> columns, Predicate<Cut> isDrawn) {
        StringBuilder tr = new StringBuilder(row.has(Table.Style.ACCENT) ? "<tr class='accent'>" : "<tr>");
        for (int column : columns) {
            Table.Cell cell = row.cells().get(column);
            String content = Html.text(cell.text());
            if (column == 0 && row.selection() instanceof Selection.OfCut of && isDrawn.test(of.cut())) {
                content = "<button data-cut='%1$s' title='Show cut %1$s on the map'>%2$s</button>"
                        .formatted(of.cut().id(), content);
            }
            tr.append(cell.value() == null ? "<td>" : "<td class='number'>")
                    .append(content)
                    .append("</td>");
        }
        return tr.append("</tr>\n").toString();
    }

    private static String help(Table.Heading heading) {
        return "<p><b>%s.</b> %s</p>".formatted(Html.text(heading.title()), Prose.linked(heading.help()));
    }
}
