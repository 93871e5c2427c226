package deadhead.explain;

import deadhead.explain.Table.Cell;
import deadhead.explain.Table.Heading;
import deadhead.explain.Table.Row;
import deadhead.explain.Table.Style;
import deadhead.model.EdgeValues;
import deadhead.model.Route;
import deadhead.trace.Event;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A child against its parent: the bound, the zₑ that moved, and the routes and binding cuts that came and went. */
public final class ChangeTable {
    private static final List<Heading> HEADINGS = List.of(
            new Heading("Change", "What happened between the parent and this node."),
            new Heading("Parent", "The bound, zₑ or λ at the parent; for a cut, its dual."),
            new Heading("Here", "The same at this node."),
            new Heading("What", "Pick a line to see it on the map."));

    private ChangeTable() {}

    public static Table of(SearchState state, NodeState node) {
        if (node.id() == Event.ROOT) {
            return new Table(HEADINGS, List.of(), "The root has no parent. Pick another node.");
        }
        NodeState parent = state.node(node.parent());
        Relaxation before = parent.relaxation();
        Relaxation after = node.relaxation();
        if (before == null || after == null) {
            return new Table(HEADINGS, List.of(), new NodeTables(state, after == null ? node : parent).orWhyNone(""));
        }
        Notation say = new Notation(state.instance());
        List<Row> rows = new ArrayList<>();
        rows.add(new Row(
                        null,
                        Cell.of("bound"),
                        Cell.cost(say, parent.bound()),
                        Cell.cost(say, node.bound()),
                        Cell.naming(
                                say,
                                names -> "after "
                                        + names.constraint(node.branch().orElseThrow())))
                .styled(Style.ACCENT));
        IntToDoubleFunction moved = edge -> after.z().get(edge) - before.z().get(edge);
        IntStream.range(0, after.z().size())
                .filter(edge -> Math.abs(moved.applyAsDouble(edge)) > 10 * EdgeValues.TOLERANCE)
                .boxed()
                .sorted(Comparator.comparingDouble(edge -> -Math.abs(moved.applyAsDouble(edge))))
                .forEach(edge -> rows.add(new Row(
                        new Selection.OfEdge(edge),
                        Cell.of(moved.applyAsDouble(edge) > 0 ? "zₑ rose" : "zₑ fell"),
                        Cell.of(before.z().get(edge)),
                        Cell.of(after.z().get(edge)),
                        Cell.naming(say, names -> "edge " + names.street(edge)))));
        Map<Cut, Double> oldCuts = binding(before);
        Map<Cut, Double> newCuts = binding(after);
        Function<Cut, Cell> cutName = cut ->
                Cell.naming(say, names -> CutWords.name(cut) + " on " + new CutWords(names).set(cut.inequality()));
        only(
                newCuts,
                oldCuts,
                (cut, dual) -> rows.add(new Row(
                        new Selection.OfCut(cut),
                        Cell.of("cut came"),
                        Cell.BLANK,
                        Cell.cost(say, dual),
                        cutName.apply(cut))));
        only(
                oldCuts,
                newCuts,
                (cut, dual) -> rows.add(new Row(
                        new Selection.OfCut(cut),
                        Cell.of("cut went"),
                        Cell.cost(say, dual),
                        Cell.BLANK,
                        cutName.apply(cut))));
        only(
                used(after),
                used(before),
                (route, lambda) -> rows.add(new Row(
                        new Selection.OfRoute(route),
                        Cell.of("route came"),
                        Cell.of(0),
                        Cell.of(lambda),
                        Cell.naming(say, names -> names.services(route)))));
        only(
                used(before),
                used(after),
                (route, lambda) -> rows.add(new Row(
                        new Selection.OfRoute(route),
                        Cell.of("route went"),
                        Cell.of(lambda),
                        Cell.of(0),
                        Cell.naming(say, names -> names.services(route)))));
        return new Table(HEADINGS, rows, "");
    }

    private static <T> void only(Map<T, Double> in, Map<T, Double> notIn, BiConsumer<T, Double> action) {
        in.forEach((key, value) -> {
            if (!notIn.containsKey(key)) {
                action.accept(key, value);
            }
        });
    }

    private static Map<Route, Double> used(Relaxation relaxation) {
        return relaxation.used().stream()
                .collect(Collectors.toMap(
                        Relaxation.Share::route, Relaxation.Share::lambda, Double::sum, LinkedHashMap::new));
    }

    private static Map<Cut, Double> binding(Relaxation relaxation) {
        return relaxation.cuts().stream()
                .filter(row -> row.cut().inequality().binds(relaxation))
                .collect(Collectors.toMap(
                        Relaxation.CutRow::cut, Relaxation.CutRow::dual, Double::sum, LinkedHashMap::new));
    }
}
