package deadhead.explain;

import deadhead.trace.state.Selection;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The data of a table, for the inspector, a slide, a question or an export.
 *
 * @param whenEmpty why there may be no rows
 */
public record Table(List<Heading> headings, List<Row> rows, String whenEmpty) {
    /** A column's title, and a sentence on what it holds. */
    public record Heading(String title, String help, String exportedTitle) {
        public Heading(String title, String help) {
            this(title, help, title);
        }

        /** Programs read exported tables by their titles, so those stay as they were first released. */
        Heading exportedAs(String releasedTitle) {
            return new Heading(title, help, releasedTitle);
        }
    }

    /** How a row differs from a plain one. */
    public enum Style {
        ACCENT,
        MUTED,
        RULE_BELOW
    }

    /** A row, and what a click on it picks. */
    public record Row(@Nullable Selection selection, List<Cell> cells, Set<Style> styles) {
        public Row(@Nullable Selection selection, List<Cell> cells) {
            this(selection, cells, Set.of());
        }

        Row(@Nullable Selection selection, Cell... cells) {
            this(selection, List.of(cells));
        }

        public Row(@Nullable Selection selection, String... texts) {
            this(selection, Stream.of(texts).map(Cell::of).toList());
        }

        public static Row of(@Nullable Selection selection, List<String> texts) {
            return new Row(selection, texts.toArray(String[]::new));
        }

        Row styled(Style style) {
            return new Row(selection, cells, Set.copyOf(plus(styles, style)));
        }

        public Row styledIf(boolean condition, Style style) {
            return condition ? styled(style) : this;
        }

        public boolean has(Style style) {
            return styles.contains(style);
        }

        public List<String> texts() {
            return cells.stream().map(Cell::text).toList();
        }
    }

    /** A cell as it is read, its unrounded value if it is a number, and its text with the file's own names. */
    public record Cell(String text, @Nullable Double value, String exportedText) implements Comparable<Cell> {
        static final Cell BLANK = new Cell("", null);

        public Cell(String text, @Nullable Double value) {
            this(text, value, text);
        }

        /** Words that name vertices or edges. */
        static Cell naming(Notation say, Function<Notation, String> words) {
            return new Cell(words.apply(say), null, words.apply(say.withFileNames()));
        }

        static Cell of(String text) {
            return new Cell(text, null);
        }

        static Cell of(double value) {
            return new Cell(Notation.number(value), value);
        }

        static Cell cost(Notation say, double cost) {
            return new Cell(say.cost(cost), say.inUnits(cost));
        }

        static Cell load(Notation say, long load) {
            return new Cell(say.load(load), say.instance().units().demand(load).doubleValue());
        }

        @Override
        public int compareTo(Cell other) {
            return Comparator.comparingDouble((Cell cell) -> cell.value == null ? Double.NEGATIVE_INFINITY : cell.value)
                    .thenComparing(Cell::text)
                    .compare(this, other);
        }
    }

    /** A table whose columns need no help. */
    public static Table of(List<String> titles, List<Row> rows) {
        return new Table(titles.stream().map(title -> new Heading(title, "")).toList(), rows, "");
    }

    /** A table of bare text. */
    public static Table of(Stream<List<String>> rows, String... titles) {
        return of(List.of(titles), rows.map(texts -> Row.of(null, texts)).toList());
    }

    public List<String> titles() {
        return headings.stream().map(Heading::title).toList();
    }

    public List<List<String>> texts() {
        return rows.stream().map(Row::texts).toList();
    }

    /** The same with a last column of text. */
    Table withColumn(Heading heading, Function<Row, String> text) {
        return new Table(
                plus(headings, heading),
                rows.stream()
                        .map(row -> new Row(row.selection, plus(row.cells, Cell.of(text.apply(row))), row.styles))
                        .toList(),
                whenEmpty);
    }

    private static <T> List<T> plus(Collection<T> items, T last) {
        return Stream.concat(items.stream(), Stream.of(last)).toList();
    }
}
