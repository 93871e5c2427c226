package deadhead.io.tables;

import deadhead.io.csv.Column;
import deadhead.io.csv.CsvTable;
import deadhead.io.csv.Titles;
import deadhead.io.loading.Coordinates;
import deadhead.io.text.Folders;
import deadhead.io.text.InputException;
import deadhead.io.text.TextFile;
import deadhead.io.text.TextLine;
import deadhead.model.Point;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A second CSV file, which gives each vertex its coordinates. */
final class NodeList {
    private static final Pattern X = Pattern.compile(Titles.X);
    private static final Pattern Y = Pattern.compile(Titles.Y);

    private static final Pattern LONGITUDE = Pattern.compile("LON|LNG|LONG|LONGITUDE?");
    private static final Pattern LATITUDE = Pattern.compile("LAT|LATITUDE?");

    private NodeList() {}

    static boolean hasCoordinates(List<Column> columns) {
        return titled(columns, X).isPresent() && titled(columns, Y).isPresent();
    }

    /** nodelist_x.csv goes with edgelist_x.csv, nodes.csv with edges.csv, and node.csv with link.csv. */
    static Optional<Path> beside(TextFile edges) {
        Path path = Path.of(edges.name());
        String name = Folders.name(path);
        return Stream.of(
                        name.replace("edge", "node").replace("Edge", "Node"),
                        name.replace("link", "node").replace("Link", "Node"),
                        name.replace("_net.", "_node."))
                .filter(other -> !other.equals(name))
                .map(path::resolveSibling)
                .filter(Files::isRegularFile)
                .findFirst();
    }

    static Coordinates read(Path path) throws InputException {
        TextFile file = TextFile.read(path);
        List<Column> columns = CsvTable.read(
                        file, 3, title -> X.matcher(TextLine.plain(title)).matches())
                .byColumn();
        if (!hasCoordinates(columns)) {
            throw file.error("a list of nodes needs columns x and y, or longitude and latitude");
        }
        Column x = titled(columns, X).orElseThrow();
        Column y = titled(columns, Y).orElseThrow();
        List<String> names = columns.stream()
                .filter(column -> column.isTitled(Titles.VERTEX_NAME) && !column.isBlank())
                .min((a, b) -> Boolean.compare(!a.holdsNames(), !b.holdsNames()))
                .orElse(columns.get(0))
                .vertices();
        Map<String, Point> points = points(names, x, y);
        // GMNS has degrees or metres under x_coord and y_coord.
        Coordinates first = new Coordinates(
                points,
                y.plainTitle().contains("LAT")
                        || (y.plainTitle().contains("COORD") && Coordinates.lookLikeDegrees(points.values())));
        Optional<Column> longitude = titled(columns, LONGITUDE).filter(Column::holdsNumbers);
        Optional<Column> latitude = titled(columns, LATITUDE).filter(Column::holdsNumbers);
        return first.geographic() || longitude.isEmpty() || latitude.isEmpty()
                ? first
                : Coordinates.best(first, points(names, longitude.get(), latitude.get()));
    }

    private static Map<String, Point> points(List<String> names, Column x, Column y) throws InputException {
        Map<String, Point> points = new HashMap<>();
        for (int row = 0; row < names.size(); row++) {
            points.put(names.get(row), x.point(row, y));
        }
        return points;
    }

    private static Optional<Column> titled(List<Column> columns, Pattern title) {
        return columns.stream().filter(column -> column.isTitled(title)).findFirst();
    }
}
