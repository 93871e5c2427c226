package deadhead.explain;

import static java.util.Objects.requireNonNull;

import deadhead.explain.Table.Cell;
import deadhead.explain.Table.Heading;
import deadhead.explain.Table.Row;
import deadhead.explain.Table.Style;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A node's cuts for the screen: each row reads as its inequality. {@link NodeTables#cuts} has all their numbers. */
public final class CutTable {
    private static final int MOST_CHARACTERS = 22;

    private CutTable() {}

    /** Those that matter most come first. */
    public static Table of(SearchState state, NodeState node, Table whole) {
        Notation say = new Notation(state.instance());
        Relaxation lp = node.relaxation();
        List<Row> rows = whole.rows().stream()
                .map(row -> ((Selection.OfCut) requireNonNull(row.selection())).cut())
                .sorted(Comparator.<Cut, Standing>comparing(cut -> Standing.of(cut, lp))
                        .thenComparingDouble(cut -> -Math.abs(dual(cut, lp).orElse(0))))
                .map(cut -> row(cut, lp, say))
                .toList();
        return new Table(
                List.of(
                        new Heading(
                                "Cut", "Its number and its family. Pick it for the rest, and to see it on the map."),
                        new Heading(
                                "State",
                                "Tight cuts are met exactly, and slack ones with room to spare. A cut leaves the LP when it is no longer needed."),
                        new Heading("Dual β", "Not 0 when the cut holds the bound up. Only a cut in the LP has one."),
                        new Heading("Inequality", "With its left side in this node's solution."),
                        new Heading(
                                "On",
                                "The vertices S or, for a lifted capacity or subset-row cut, the required edges T.")),
                rows,
                whole.whenEmpty());
    }

    /** How the cut stands in the LP, as a line of arithmetic. */
    static String standing(Cut cut, Relaxation lp, Notation say) {
        OptionalDouble dual = dual(cut, lp);
        return "now %s: %s%s"
                .formatted(
                        CutWords.inequality(cut.inequality(), lp),
                        Standing.of(cut, lp).word,
                        dual.isPresent() ? ", with the dual β = " + say.cost(dual.getAsDouble()) : "");
    }

    private static Row row(Cut cut, @Nullable Relaxation lp, Notation say) {
        Standing standing = Standing.of(cut, lp);
        OptionalDouble dual = dual(cut, lp);
        return new Row(
                        new Selection.OfCut(cut),
                        new Cell(cut.id() + " " + CutWords.family(cut.family()), (double) cut.id()),
                        new Cell(standing.word, (double)
                                List.of(Standing.values()).indexOf(standing)),
                        dual.isPresent() ? Cell.cost(say, dual.getAsDouble()) : Cell.of("–"),
                        Cell.of(CutWords.briefly(cut.inequality(), lp)),
                        Cell.of(set(cut.inequality(), say)))
                .styledIf(standing == Standing.VIOLATED, Style.ACCENT)
                .styledIf(standing == Standing.SLACK || standing == Standing.OUT, Style.MUTED);
    }

    /** A set that would not fit is counted, and never cut short. */
    private static String set(Inequality row, Notation say) {
        boolean ofEdges = !row.servedEdges().isEmpty();
        List<Integer> inside = row.vertices();
        List<Integer> outside = IntStream.range(0, say.instance().vertices().size())
                .boxed()
                .filter(vertex -> !inside.contains(vertex))
                .toList();
        Stream<String> forms = ofEdges
                ? Stream.of(Notation.braces(
                        row.servedEdges().stream().map(say::edge).toList()))
                : Stream.of(Notation.braces(say.vertices(inside)), "all but " + Notation.braces(say.vertices(outside)));
        return forms.filter(form -> form.length() <= MOST_CHARACTERS)
                .findFirst()
                .orElse(ofEdges ? row.servedEdges().size() + " edges" : inside.size() + " vertices");
    }

    private static OptionalDouble dual(Cut cut, @Nullable Relaxation lp) {
        return Stream.ofNullable(lp)
                .flatMap(solution -> solution.cuts().stream())
                .filter(row -> row.cut().id() == cut.id())
                .mapToDouble(Relaxation.CutRow::dual)
                .findFirst();
    }

    private enum Standing {
        VIOLATED("violated"),
        TIGHT("tight"),
        SLACK("slack"),
        OUT("out of the LP"),
        UNKNOWN("not kept");

        private final String word;

        Standing(String word) {
            this.word = word;
        }

        static Standing of(Cut cut, @Nullable Relaxation lp) {
            if (lp == null) {
                return UNKNOWN;
            }
            Inequality row = cut.inequality();
            if (row.violation(row.lhs(lp)) > Cut.MIN_VIOLATION) {
                return VIOLATED;
            }
            return dual(cut, lp).isEmpty() ? OUT : row.binds(lp) ? TIGHT : SLACK;
        }
    }
}
