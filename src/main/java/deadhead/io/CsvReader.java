package deadhead.io;

import deadhead.model.Point;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a list of edges from CSV, with coordinates from its own columns or from a list of nodes. */
final class CsvReader {
    private static final String START = "(START|FROM|SOURCE|SRC|ORIGIN|U)";
    private static final String END = "(END|TO|TARGET|DEST|DESTINATION|DST|V)";
    private static final String X = "(X|LON|LNG|LONG|LONGITUDE|EASTING)";
    private static final String Y = "(Y|LAT|LATITUDE|NORTHING)";

    private CsvReader() {}

    static EdgeTable read(TextFile file, Overrides overrides) throws InputException {
        CsvTable csv = CsvTable.read(file, 3, EdgeTable::knows);
        CsvNumbers numbers = new CsvNumbers(csv);
        if (EdgeTable.find(csv.columns(), X) >= 0
                && EdgeTable.find(csv.columns(), Y) >= 0
                && csv.columns().stream().noneMatch(EdgeTable::knows)) {
            throw file.error(
                    "this is a list of nodes with their coordinates; open the list of edges that goes with it");
        }
        int from = EdgeTable.find(csv.columns(), end(START, "1"));
        int to = EdgeTable.find(csv.columns(), end(END, "2"));
        // Otherwise the ends come first, after the untitled index that pandas writes.
        int u = from >= 0 && to >= 0 ? from : csv.columns().get(0).isEmpty() ? 1 : 0;
        int v = from >= 0 && to >= 0 ? to : u + 1;
        int[] coordinates = Stream.of(
                        coordinate(START, "1", X),
                        coordinate(START, "1", Y),
                        coordinate(END, "2", X),
                        coordinate(END, "2", Y))
                .mapToInt(title -> EdgeTable.find(csv.columns(), title))
                .toArray();
        boolean placed = Arrays.stream(coordinates).allMatch(column -> column >= 0);
        Set<Integer> structural = IntStream.concat(
                        IntStream.of(u, v), placed ? Arrays.stream(coordinates) : IntStream.empty())
                .boxed()
                .collect(Collectors.toSet());
        EdgeTable table = new EdgeTable(file, numbers::plain);
        table.directed = EdgeTable.find(csv.columns(), "ONEWAY") >= 0;
        for (CsvTable.Row row : csv.rows()) {
            Map<String, String> cells = new LinkedHashMap<>();
            for (int column = 0; column < csv.columns().size(); column++) {
                String title = csv.columns().get(column);
                if (!structural.contains(column)
                        && !title.isEmpty()
                        && cells.put(title, row.cell(column)) != null
                        && EdgeTable.knows(title)) {
                    throw file.error("two columns are called " + TextLine.quoted(title));
                }
            }
            table.add(row.line(), name(row, u), name(row, v), cells);
            if (placed && !row.cell(coordinates[0]).isEmpty()) {
                table.positions.putIfAbsent(name(row, u), point(row, coordinates[0], coordinates[1], numbers));
                table.positions.putIfAbsent(name(row, v), point(row, coordinates[2], coordinates[3], numbers));
            }
        }
        if (csv.rows().isEmpty()) {
            throw file.error("there is no edge under the header");
        }
        table.geographic =
                placed && Keyword.plain(csv.columns().get(coordinates[1])).contains("LAT");
        Optional<Path> nodeList =
                Optional.ofNullable(overrides.nodeList()).or(() -> placed ? Optional.empty() : sibling(file));
        if (nodeList.isPresent()) {
            readNodes(nodeList.get(), table, overrides.nodeList() == null);
        }
        return table;
    }

    /** A list that was only found beside the file must not keep that file from opening. */
    private static void readNodes(Path path, EdgeTable table, boolean found) throws InputException {
        try {
            TextFile file = TextFile.read(path);
            CsvTable csv = CsvTable.read(file, 3, title -> Keyword.plain(title).matches(X));
            CsvNumbers numbers = new CsvNumbers(csv);
            int x = EdgeTable.find(csv.columns(), X);
            int y = EdgeTable.find(csv.columns(), Y);
            if (x < 0 || y < 0) {
                throw file.error("a list of nodes needs columns x and y, or longitude and latitude");
            }
            int id = Math.max(0, EdgeTable.find(csv.columns(), "ID|NODE|NODEID|NAME|VERTEX|OSMID"));
            Map<String, Point> positions = new HashMap<>();
            for (CsvTable.Row row : csv.rows()) {
                positions.put(name(row, id), point(row, x, y, numbers));
            }
            table.positions.putAll(positions);
            table.geographic = Keyword.plain(csv.columns().get(y)).contains("LAT");
            if (found) {
                table.note("Coordinates were taken from " + Folders.name(path) + ".");
            }
        } catch (InputException e) {
            if (!found) {
                throw e;
            }
            table.note("No coordinates were taken from " + e.getMessage());
        }
    }

    /** nodelist_x.csv goes with edgelist_x.csv, and nodes.csv with edges.csv. */
    private static Optional<Path> sibling(TextFile file) {
        Path path = Path.of(file.name());
        return Optional.of(path.resolveSibling(
                        Folders.name(path).replace("edge", "node").replace("Edge", "Node")))
                .filter(other -> !other.equals(path) && Files.isRegularFile(other));
    }

    /** Spreadsheets and pandas turn the name 7 into 7.0. */
    private static String name(CsvTable.Row row, int column) throws InputException {
        if (row.cell(column).isEmpty()) {
            throw row.line().error("column %d must name a vertex, but is blank".formatted(column + 1));
        }
        return row.cell(column).replaceFirst("^(\\d+)[.,]0+$", "$1");
    }

    private static Point point(CsvTable.Row row, int x, int y, CsvNumbers numbers) throws InputException {
        return row.line().point(numbers.plain(row.cell(x), row.line()), numbers.plain(row.cell(y), row.line()));
    }

    private static String end(String word, String digit) {
        return word + "(NODE|VERTEX)?(ID)?|(NODE|VERTEX)" + digit;
    }

    private static String coordinate(String end, String digit, String axis) {
        return "%1$s(NODE)?%3$s|%3$s(%1$s|%2$s)|NODE%2$s%3$s".formatted(end, digit, axis);
    }
}
