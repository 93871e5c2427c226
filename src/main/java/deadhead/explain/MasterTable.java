package deadhead.explain;

import static java.util.stream.Collectors.joining;

import deadhead.explain.Table.Cell;
import deadhead.explain.Table.Heading;
import deadhead.explain.Table.Row;
import deadhead.explain.Table.Style;
import deadhead.model.Edge;
import deadhead.model.Instance;
import deadhead.model.Route;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A node's restricted master as a table: a row for each route, and a column for each edge that must be covered. */
public final class MasterTable {
    /** Beyond this, the services are listed and not spread over columns. */
    private static final int MOST_COLUMNS = 60;

    private MasterTable() {}

    public static Table of(SearchState state, NodeState node) {
        Instance instance = state.instance();
        Notation say = new Notation(instance);
        List<Edge> covered = instance.requiredEdges().size() <= MOST_COLUMNS ? instance.requiredEdges() : List.of();
        List<Heading> headings = new ArrayList<>(
                List.of(
                        new Heading("Route", "The master's columns: those in use first, then by reduced cost."),
                        new Heading("λ", "How much of the route is used."),
                        new Heading(
                                "Red. cost",
                                "Prices paid less rewards earned. It is 0 for a route in use, and never negative in the master.")));
        covered.forEach(edge -> headings.add(new Heading(
                say.edge(edge.id()),
                "How often the route serves this edge. Weighted by λ, the column adds up to 1.",
                say.withFileNames().edge(edge.id()))));
        headings.addAll(List.of(
                new Heading(
                        "Deadheads",
                        "The edges that the route crosses without serving. Weighted by λ, they add up to at most zₑ."),
                new Heading("Services", "In order.")));
        Relaxation relaxation = node.relaxation();
        Duals duals = relaxation == null ? null : relaxation.duals();
        if (relaxation == null || duals == null) {
            return new Table(
                    headings, List.of(), new NodeTables(state, node).orWhyNone("The one-index LP has no routes."));
        }
        List<Row> rows = new ArrayList<>();
        rows.add(row(
                null,
                Stream.of(Cell.of("reward π"), Cell.BLANK, Cell.BLANK),
                covered.stream().map(edge -> Cell.cost(say, duals.reward().get(edge.id()))),
                Stream.of(Cell.BLANK, Cell.BLANK)));
        Map<Route, Double> lambdas = relaxation.used().stream()
                .collect(Collectors.toMap(Relaxation.Share::route, Relaxation.Share::lambda, Double::sum));
        List<Route> routes = relaxation.columns().stream()
                .distinct()
                .sorted(Comparator.<Route>comparingDouble(route -> -lambdas.getOrDefault(route, 0.0))
                        .thenComparingDouble(duals::reducedCost))
                .toList();
        for (Route route : routes) {
            Cell deadheads = Cell.naming(
                    say,
                    names -> route.steps().stream()
                            .filter(step -> !step.service())
                            .map(step -> names.ends(step.edge()))
                            .collect(joining("  ")));
            rows.add(row(
                    new Selection.OfRoute(route),
                    Stream.of(
                            Cell.of(rows.size()),
                            Cell.of(lambdas.getOrDefault(route, 0.0)),
                            Cell.cost(say, duals.reducedCost(route))),
                    covered.stream()
                            .map(edge -> route.serves(edge.id()) == 0 ? Cell.BLANK : Cell.of(route.serves(edge.id()))),
                    Stream.of(deadheads, Cell.naming(say, names -> names.services(route)))));
        }
        return new Table(headings, rows, "");
    }

    private static Row row(@Nullable Selection selection, Stream<Cell> first, Stream<Cell> cover, Stream<Cell> last) {
        return new Row(
                        selection,
                        Stream.concat(Stream.concat(first, cover), last).toList())
                .styledIf(selection == null, Style.ACCENT);
    }
}
