package deadhead.io;

import static java.util.Objects.requireNonNull;

import deadhead.explain.Notation;
import deadhead.model.Point;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Edges with named attributes, as CSV and GraphML have them, and the reading of those as costs and demands. */
final class EdgeTable {
    /** In order of preference. A unit may follow a title, as in "Length (m)". */
    private static final List<String> COST_TITLES =
            List.of("(COST|COSTE|COSTO|CUSTO|KOSTEN)", "(SEGMENT|EDGE)?(DISTANCE|LENGTH|DIST)", "WEIGHT");

    private static final String UNIT = "(M|KM|MI|FT|KG|T|L|EUR|USD|METERS|METRES|MILES)?";
    private static final String DEMAND_TITLE = "(DEMAND|DEMANDA|PROCURA)" + UNIT;

    final Map<String, Point> positions = new HashMap<>();

    /** Whether a two-way street is listed once in each direction. */
    boolean directed;

    /** Whether positions claim to be longitude and latitude. */
    boolean geographic;

    final InstanceBuilder builder;

    private final TextFile file;
    private final Numbers numbers;
    private final Set<String> columns = new LinkedHashSet<>();
    private final List<Row> rows = new ArrayList<>();

    EdgeTable(TextFile file, Numbers numbers) {
        this.file = file;
        this.numbers = numbers;
        builder = new InstanceBuilder(file);
    }

    static boolean knows(String title) {
        return Keyword.plain(title)
                .matches("(" + String.join("|", COST_TITLES) + ")" + UNIT + "|" + DEMAND_TITLE + "|REQUIRED");
    }

    /** The first title that matches when made plain, or −1. */
    static int find(List<String> titles, String pattern) {
        return IntStream.range(0, titles.size())
                .filter(i -> Keyword.plain(titles.get(i)).matches(pattern))
                .findFirst()
                .orElse(-1);
    }

    void add(TextLine line, String u, String v, Map<String, String> cells) {
        columns.addAll(cells.keySet());
        rows.add(new Row(line, u, v, cells));
    }

    void note(String sentence) {
        builder.note(sentence);
    }

    InstanceBuilder interpret(Overrides overrides) throws InputException {
        List<String> numeric = columns.stream()
                .filter(column -> !Keyword.plain(column).matches("REQUIRED|CAPACITY|DEPOT|KEY|.*ID")
                        && rows.stream()
                                .allMatch(row -> row.cell(column).isEmpty() || TextLine.isNumber(row.cell(column)))
                        && rows.stream().anyMatch(row -> !row.cell(column).isEmpty()))
                .toList();
        Optional<String> titledCost = chosen(overrides.costColumn())
                .or(() -> COST_TITLES.stream()
                        .flatMap(title -> titled(title + UNIT).stream())
                        .findFirst());
        if (titledCost.isEmpty() && numeric.isEmpty() && !rows.isEmpty()) {
            throw file.error("no column holds the edges' costs; call one \"cost\" or \"length\"");
        }
        String cost = titledCost.orElse(numeric.isEmpty() ? "" : numeric.get(0));
        Optional<String> demand = chosen(overrides.demandColumn()).or(() -> titled(DEMAND_TITLE));
        builder.costChoices = titledCost.isEmpty() && numeric.size() > 1 ? numeric : List.of();
        builder.demandChoices = demand.isEmpty()
                ? numeric.stream()
                        .filter(column -> titledCost.isEmpty() ? numeric.size() > 1 : !column.equals(cost))
                        .toList()
                : List.of();
        if (!rows.isEmpty() && (demand.isEmpty() || titledCost.isEmpty())) {
            note("Costs are from " + TextLine.quoted(cost)
                    + (demand.isEmpty() ? ", and each required edge's demand is its cost." : "."));
        }
        Optional<String> required = titled("REQUIRED");
        for (Row row : directed ? streets(cost) : rows) {
            String amount = row.cell(demand.orElse(cost));
            BigDecimal load = amount.isEmpty() && demand.isPresent()
                    ? BigDecimal.ZERO
                    : amount(row, demand.orElse(cost), demand.isPresent() ? "demand" : "cost");
            boolean served = (required.isPresent() && !row.cell(required.get()).isEmpty())
                    ? isYes(row, required.get())
                    : demand.isPresent() ? load.signum() > 0 : required.isEmpty();
            builder.edge(row.line.number(), row.u, row.v, amount(row, cost, "cost"), served ? load : null);
        }
        readConstants();
        place();
        return builder;
    }

    /** Joins the two directions of each street into one edge. */
    private List<Row> streets(String cost) throws InputException {
        Optional<String> oneWay = titled("ONEWAY");
        Map<List<String>, List<Row>> unpaired = new HashMap<>();
        List<Row> streets = new ArrayList<>();
        int pairs = 0;
        for (Row arc : rows) {
            boolean single = oneWay.isPresent() && arc.cell(oneWay.get()).matches("(?i)true|yes|1");
            double length = amount(arc, cost, "cost").doubleValue();
            Row twin = null;
            for (Row other : single ? List.<Row>of() : unpaired.getOrDefault(List.of(arc.v, arc.u), List.of())) {
                if (twin == null && Math.abs(amount(other, cost, "cost").doubleValue() - length) <= 1e-4 * length) {
                    twin = other;
                }
            }
            if (twin != null) {
                requireNonNull(unpaired.get(List.of(arc.v, arc.u))).remove(twin);
                pairs++;
            } else {
                streets.add(arc);
                if (!single) {
                    unpaired.computeIfAbsent(List.of(arc.u, arc.v), absent -> new ArrayList<>())
                            .add(arc);
                }
            }
        }
        if (pairs > 0) {
            note("%s listed in both directions became one edge each.".formatted(Notation.count(pairs, "street")));
        }
        if (streets.size() > pairs) {
            note("%s became two-way.".formatted(Notation.count((long) streets.size() - pairs, "one-way street")));
        }
        return streets;
    }

    /** A capacity or a depot may stand in a column of its own, once or in every row. */
    private void readConstants() throws InputException {
        for (String column : Stream.concat(titled("CAPACITY").stream(), titled("DEPOT").stream())
                .toList()) {
            List<Row> filled =
                    rows.stream().filter(row -> !row.cell(column).isEmpty()).toList();
            if (filled.stream().map(row -> row.cell(column)).distinct().count() != 1) {
                continue;
            }
            if (Keyword.plain(column).equals("DEPOT")) {
                builder.depot = filled.get(0).cell(column);
            } else {
                builder.capacity = amount(filled.get(0), column, "capacity");
            }
        }
    }

    /** A degree of longitude is shorter than one of latitude. Some files say degrees and hold metres. */
    private void place() {
        boolean degrees = geographic
                && positions.values().stream()
                        .allMatch(point -> Math.abs(point.x()) <= 180 && Math.abs(point.y()) <= 90);
        double squeeze = degrees
                ? StrictMath.cos(Math.toRadians(positions.values().stream()
                        .mapToDouble(Point::y)
                        .average()
                        .orElse(0)))
                : 1;
        positions.forEach((vertex, point) -> builder.place(vertex, new Point(squeeze * point.x(), point.y())));
    }

    private Optional<String> titled(String pattern) {
        return columns.stream()
                .filter(column -> Keyword.plain(column).matches(pattern))
                .findFirst();
    }

    private Optional<String> chosen(@Nullable String title) throws InputException {
        if (title == null) {
            return Optional.empty();
        }
        return Optional.of(columns.stream()
                .filter(title::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> file.error("there is no column " + TextLine.quoted(title) + ", only "
                        + Notation.list(List.copyOf(columns)))));
    }

    private BigDecimal amount(Row row, String column, String what) throws InputException {
        return row.line.amount(numbers.plain(row.cell(column), row.line), what);
    }

    private static boolean isYes(Row row, String column) throws InputException {
        String cell = row.cell(column);
        if (!cell.matches("(?iu)[01]([.,]0+)?|true|false|yes|no|[ynxtf]")) {
            throw row.line.error("\"required\" must be 1 or 0, not " + TextLine.quoted(cell));
        }
        return cell.matches("(?i)[1tyx].*");
    }

    /** Rewrites a cell in the plain form of a number. */
    interface Numbers {
        String plain(String cell, TextLine line) throws InputException;
    }

    private record Row(TextLine line, String u, String v, Map<String, String> cells) {
        String cell(String column) {
            return cells.getOrDefault(column, "");
        }
    }
}
