package deadhead.io.tables;

import deadhead.explain.Notation;
import deadhead.io.csv.Column;
import deadhead.io.csv.Titles;
import deadhead.io.loading.InstanceBuilder;
import deadhead.io.loading.Overrides;
import deadhead.io.loading.Tags;
import deadhead.io.tables.Street.Listing;
import deadhead.io.text.InputException;
import deadhead.io.text.Note;
import deadhead.io.text.TextLine;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns the rows of a table, from CSV or GraphML, into edges, once their ends are known. */
public final class EdgeTable {
    private static final Pattern GEPHI_TYPE = Pattern.compile("(?i)(un)?directed|mutual");
    private static final Pattern ACCESS = Pattern.compile("ACCESS|VEHICLE|MOTORVEHICLE|MOTORCAR");

    private final InstanceBuilder builder;
    private final Columns columns;
    private final Optional<Geometry> measured;
    private final Amounts amounts;
    private final AttributeColumns attributeColumns;
    private final Optional<Column> oneWay;
    private final Optional<Column> directed;

    /** OpenStreetMap's tags on who may enter. A table with demands or marks has chosen its streets itself. */
    private final List<Column> access;

    /** In pgRouting's tables a negative cost closes that direction, and the other direction has a column of its own. */
    private final Optional<Column> reverseCost;

    public EdgeTable(InstanceBuilder builder, Columns columns, Optional<Geometry> geometry) {
        this.builder = builder;
        this.columns = columns;
        measured = geometry.filter(Geometry::isComplete);
        oneWay = columns.titled(Titles.ONE_WAY).findFirst();
        directed = columns.free().stream()
                .filter(column -> (column.isTitled(Titles.DIRECTED) && column.holdsFlags())
                        || column.holds(GEPHI_TYPE.asMatchPredicate()))
                .findFirst();
        reverseCost = columns.titled(Titles.REVERSE_COST).findFirst();
        amounts = Amounts.find(columns, builder);
        oneWay.ifPresent(column -> columns.use("%s marks one-way streets", List.of(column)));
        directed.ifPresent(column -> columns.use("%s marks directed edges", List.of(column)));
        reverseCost.ifPresent(column -> columns.use("%s counts only where the cost is negative", List.of(column)));
        attributeColumns = AttributeColumns.find(columns, geometry);
        boolean fromMap = columns.titled(Pattern.compile("HIGHWAY")).findAny().isPresent();
        access = fromMap && amounts.demand().isEmpty() && amounts.required().isEmpty()
                ? columns.titled(ACCESS).toList()
                : List.of();
    }

    /** {@code listing} is what the format says of a row's direction, which a column may refine. */
    public void addEdges(List<TextLine> lines, Ends ends, IntFunction<Listing> listing, Overrides overrides)
            throws InputException {
        List<Street> rows = new ArrayList<>();
        for (int row : openRows(lines.size())) {
            BigDecimal cost = cost(row);
            rows.add(new Street(
                    lines.get(row).number(),
                    ends.from().get(row),
                    ends.to().get(row),
                    cost,
                    demand(row, cost),
                    refine(listing.apply(row), row),
                    attributeColumns.of(row).withOneWay(isOneWay(row))));
        }
        explainDefaults(rows);
        VehicleColumns.read(columns, amounts.demand().isPresent(), overrides, builder);
        StreetJoiner joiner = new StreetJoiner(
                amounts.demand().isPresent() && !amounts.demand().equals(amounts.cost()),
                overrides.oppositeEdges(),
                columns);
        for (Street street : joiner.join(rows)) {
            builder.edge(street.line(), street.u(), street.v(), street.cost(), street.demand(), street.attributes());
        }
        columns.notes().forEach(builder::note);
        builder.reading = columns.reading(joiner.sawOpposites());
    }

    /** As on a map, closed streets are left out unless all are closed. */
    private List<Integer> openRows(int count) {
        List<Integer> all = IntStream.range(0, count).boxed().toList();
        List<Integer> open = access.isEmpty()
                ? all
                : all.stream().filter(row -> !tags(access, row).isClosed(false)).toList();
        if (open.isEmpty() || open.size() == count) {
            return all;
        }
        columns.use("closed streets are marked by %s", access);
        columns.remark("Left out for being closed to vehicles, as by access=no or access=private: %s."
                .formatted(Notation.count(count - open.size(), "row")));
        return open;
    }

    private boolean isOneWay(int row) {
        return oneWay.filter(column -> column.saysYes(row) || new Tags(Map.of("oneway", column.cell(row))).isOneWay())
                .isPresent();
    }

    private static Tags tags(List<Column> keys, int row) {
        return new Tags(keys.stream().collect(Collectors.toMap(Column::title, key -> key.cell(row), (a, b) -> a)));
    }

    private BigDecimal cost(int row) throws InputException {
        if (amounts.cost().isEmpty()) {
            return measured.map(lines -> lines.length(row)).orElse(BigDecimal.ONE);
        }
        Column forward = amounts.cost().get();
        return (isNegative(forward, row) ? reverseCost.orElse(forward) : forward).amount(row, "cost");
    }

    private @Nullable BigDecimal demand(int row, BigDecimal cost) throws InputException {
        Optional<Column> column = amounts.demand();
        BigDecimal demand = column.isEmpty() || column.equals(amounts.cost())
                ? cost
                : column.get().cell(row).isEmpty()
                        ? BigDecimal.ZERO
                        : column.get().amount(row, "demand");
        Optional<Column> flag =
                amounts.required().filter(flags -> !flags.cell(row).isEmpty());
        if (flag.isEmpty()) {
            return (column.isPresent()
                            ? demand.signum() > 0
                            : amounts.required().isEmpty())
                    ? demand
                    : null;
        }
        if (!flag.get().saysYes(row) && !flag.get().saysNo(row)) {
            throw flag.get()
                    .line(row)
                    .error("%s must be yes or no, or 1 or 0, not %s"
                            .formatted(
                                    flag.get().quoted(),
                                    TextLine.quoted(flag.get().cell(row))));
        }
        return flag.get().saysYes(row) ? demand : null;
    }

    private Listing refine(Listing listing, int row) {
        Optional<Boolean> saysDirected = directed.filter(
                        column -> !column.cell(row).isEmpty())
                .map(column -> !column.saysNo(row) && !column.cell(row).equalsIgnoreCase("undirected"));
        if (listing == Listing.UNDIRECTED || saysDirected.equals(Optional.of(false))) {
            return Listing.UNDIRECTED;
        }
        if (oneWay.isPresent()) {
            return isOneWay(row) ? Listing.ONE_WAY : Listing.TWO_WAY;
        }
        boolean closedOneWay = reverseCost.isPresent()
                && (isNegative(reverseCost.get(), row)
                        || isNegative(amounts.cost().orElse(reverseCost.get()), row));
        return saysDirected.isPresent() || closedOneWay ? Listing.DIRECTED : listing;
    }

    private static boolean isNegative(Column column, int row) {
        return column.cell(row).startsWith("-");
    }

    private void explainDefaults(List<Street> rows) {
        if (rows.isEmpty()) {
            return;
        }
        if (amounts.cost().isEmpty()) {
            columns.remark("With no column of costs, each edge costs "
                    + measured.map(lines -> lines.geographic()
                                    ? "its length in metres, from its longitudes and latitudes."
                                    : "its length, in the units of its coordinates.")
                            .orElse("1."));
        }
        if (amounts.demand().isEmpty()) {
            List<Column> others = Amounts.unexplained(columns);
            String assumed = "Each required edge's demand is its cost";
            columns.remark(
                    others.isEmpty()
                            ? Note.of(assumed + ".")
                            : new Note(
                                    assumed + ", but it could be " + Columns.list(others, " or "), "--demand-column"));
        }
        long unserved = amounts.demand()
                .map(column -> IntStream.range(0, rows.size())
                        .filter(row -> rows.get(row).demand() == null
                                && column.cell(row).chars().anyMatch(digit -> digit > '0' && digit <= '9'))
                        .count())
                .orElse(0L);
        if (unserved > 0) {
            columns.remark(
                    "The demand is left out for %s marked as not required.".formatted(Notation.count(unserved, "row")));
        }
    }
}
